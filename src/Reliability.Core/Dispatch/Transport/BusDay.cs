using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>Each bus's demand and variable supply in the hours of one day, with no unit out.</summary>
internal sealed class BusDay(int buses)
{
    // The hours lie end to end.
    private readonly int width = Lanes.Padded(buses);
    private readonly Lanes demandMw = new(Lanes.Padded(buses) * Calendar.HoursPerDay);
    private readonly Lanes supplyMw = new(Lanes.Padded(buses) * Calendar.HoursPerDay);

    public long Bytes => sizeof(double) * (demandMw.Length + supplyMw.Length);

    public void Clear()
    {
        demandMw.Clear();
        supplyMw.Clear();
    }

    public void AddDemand(int bus, double peakMw, ReadOnlySpan<double> series) => Add(demandMw, bus, peakMw, series);

    public void AddSupply(int bus, double capacityMw, ReadOnlySpan<double> series) =>
        Add(supplyMw, bus, capacityMw, series);

    /// <summary>Writes what each bus has to spare in an hour of the day, before its firm units.</summary>
    public void WriteSpareMw(int hour, double loadFactor, Lanes spareMw) =>
        spareMw.Set(1, supplyMw.Slice(hour * width, width), -loadFactor, demandMw.Slice(hour * width, width));

    private void Add(Lanes sumsMw, int bus, double mw, ReadOnlySpan<double> series)
    {
        for (int hour = 0; hour < series.Length; hour++)
            sumsMw[hour * width + bus] += mw * series[hour];
    }
}

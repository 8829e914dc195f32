using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Events;

/// <summary>Lists whole events. They mean something only in years at the true failure rates.</summary>
internal sealed class EventLog : ILossObserver
{
    private readonly List<LossEvent> events = [];
    private int lastDay = -1;

    public void Observe(in LossSlice slice)
    {
        if (slice.Loss.Hours == 0)
            return;
        if (slice.Loss.Events > 0 || events.Count == 0)
            events.Add(new() { IsWhole = slice.Loss.Events > 0 });
        LossEvent sofar = events[^1];
        events[^1] = sofar with
        {
            Hours = sofar.Hours + slice.Loss.Hours,
            EnergyMwh = sofar.EnergyMwh + slice.Loss.EnergyMwh,
            DepthMw = Math.Max(sofar.DepthMw, slice.ShedMw),
            NewDays = sofar.NewDays + (slice.Hour / 24 == lastDay ? 0 : 1),
        };
        lastDay = slice.Hour / 24;
    }

    public void CloseYear(YearsTally tally)
    {
        tally.Events.AddRange(events.Select(one => one with { Year = tally.Years }));
        events.Clear();
        lastDay = -1;
    }
}

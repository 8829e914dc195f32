using Reliability.Core.Model;

namespace Reliability.Core.Ways;

/// <summary>What the stores and the time-limited resources of a way to fail add to its margins.</summary>
internal sealed class ReserveCredit
{
    // What they can give in 1, 2, 3 and more hours: on any day, and on the first of the year.
    private readonly double[] energiesMwh;
    private readonly double[] firstDayEnergiesMwh;

    public ReserveCredit(Reserve[] reserves)
    {
        IEnumerable<int> lengths = Enumerable.Range(1, reserves.Length == 0 ? 0 : Calendar.HoursPerDay);
        energiesMwh = [.. lengths.Select(hours => reserves.Sum(one => Math.Min(one.Mw * hours, one.Mwh)))];
        firstDayEnergiesMwh =
        [
            .. lengths.Select(hours => reserves.Sum(one => Math.Min(one.Mw * hours, one.FirstDayMwh))),
        ];
        PowerMw = reserves.Sum(reserve => reserve.Mw);
        HoursToEmpty = PowerMw > 0 ? reserves.Sum(reserve => reserve.Mwh) / PowerMw : 0;
    }

    /// <summary>Their credit in an outage that ends before they run out.</summary>
    public double PowerMw { get; }

    public double HoursToEmpty { get; }

    /// <summary>Their credit in an outage that goes on: the firm capacity that would do as much on that day.</summary>
    /// <remarks>
    /// They just last the day if, for every j, the j least margins and what they can give in j hours add up to at least
    /// 0. Day after day they can do no more than level the margins.
    /// </remarks>
    public double LastingMw(int day, ReadOnlySpan<double> marginsMw)
    {
        if (PowerMw == 0)
            return 0;

        Span<double> rising = stackalloc double[marginsMw.Length];
        marginsMw.CopyTo(rising);
        rising.Sort();

        double[] givenMwh = day == 0 ? firstDayEnergiesMwh : energiesMwh;
        double sumMw = 0;
        double leastMw = double.PositiveInfinity;
        for (int hours = 1; hours <= rising.Length; hours++)
        {
            sumMw += rising[hours - 1];
            leastMw = Math.Min(leastMw, (sumMw + givenMwh[hours - 1]) / hours);
        }

        return Math.Min(leastMw, sumMw / rising.Length) - rising[0];
    }
}

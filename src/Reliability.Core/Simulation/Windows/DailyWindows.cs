using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Sampling.Windows;
using Reliability.Core.Work;

namespace Reliability.Core.Simulation.Windows;

/// <summary>Importance sampling of single days, each from a way to fail.</summary>
/// <remarks>
/// A window is one day. Only the state at one time, its anchor, is drawn from a tilt. From there the chains run forward
/// and backward at their true rates, so one weight serves the whole history, and the system may have a memory.
/// </remarks>
/// <param name="Cells">
/// What the windows are drawn from. Its grid may have more components than the one that is simulated, so that two
/// systems get the very same windows and weights.
/// </param>
/// <param name="ShareOfWay">The share of the windows that each way has, by its key.</param>
internal sealed record DailyWindows(WindowMixture Cells, IReadOnlyDictionary<ulong, double> ShareOfWay) : SamplingPlan
{
    // About one window for each day counts as a year. Costly windows are fewer, so that the first round is short.
    private const int UsualWindows = 360;
    private const int FewWindows = 60;
    private const int FewestWindows = 30;
    private const int ComponentsOfLargeSystem = 1000;
    private const int ComponentsOfHugeSystem = 5000;

    // Roughly the share of a way's own windows that lose load by it.
    private const double HitShare = 0.25;

    /// <summary>
    /// Whether a window is just the hour of its anchor. That suits costly states, and cannot hold a memory.
    /// </summary>
    public bool TakesSingleHours { get; init; }

    public int WindowsPerYear =>
        Cells.Grid.Components.Length switch
        {
            >= ComponentsOfHugeSystem => FewestWindows,
            >= ComponentsOfLargeSystem => FewWindows,
            _ => TakesSingleHours ? FewWindows : UsualWindows,
        };

    public override bool IsPlain => false;

    /// <summary>Half of the untilted windows draw the kinds of year as they occur.</summary>
    public override double UntiltedShare =>
        Cells.UntiltedShare / 2 * WindowsPerYear * HoursPerWindow / Cells.Grid.HoursOfLongestYear;

    private int HoursPerWindow => TakesSingleHours ? 1 : Math.Min(Calendar.HoursPerDay, Cells.Grid.HoursOfLongestYear);

    public override double LikelyWorkPerYear(WorkForecast forecast) =>
        WindowsPerYear
        * (TakesSingleHours ? ForecastCost.StatesPerHour : ForecastCost.StatesPerWindow)
        * forecast.PerState;

    public override double HitsPerYear(Grid grid, Rarity way)
    {
        double byChance = UntiltedShare * grid.YearKinds.Zip(way.Kinds).Sum(OfKind);
        return byChance + HitShare * WindowsPerYear * ShareOfWay.GetValueOrDefault(way.Key);

        static double OfKind((YearKind Year, KindRarity Way) kind) => kind.Year.Probability * kind.Way.Episodes;
    }

    public override IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline) =>
        new WindowSimulator(system, this, timeline);
}

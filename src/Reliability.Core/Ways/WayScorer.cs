using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Sampling.Windows;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>
/// Estimates the risk on every day of every kind of year, with no simulation, for ways that differ in nothing but the
/// outages that they need. One thread's workspace.
/// </summary>
/// <remarks>The figures guide the sampling and size its allowances. No index is taken from them.</remarks>
internal sealed class WayScorer
{
    // Hours that are so much safer than the way's worst are passed over.
    private const double NegligibleShareOfWorst = 1e-5;

    private const double ShareOfWorstAtRisk = 0.25;

    private readonly GridMap map;
    private readonly Grid grid;
    private readonly WorkMeter meter;
    private readonly Way family;
    private readonly HourlyDemand demand;

    private readonly MemberTails tails;

    private readonly double[] marginsMw = new double[Calendar.HoursPerDay];
    private readonly double[] chances = new double[Calendar.HoursPerDay];
    private double chanceBeforeMidnight;

    /// <param name="map">The grid.</param>
    /// <param name="family">Any one of the ways.</param>
    /// <param name="meter">Counts the work.</param>
    public WayScorer(GridMap map, Way family, WorkMeter meter)
    {
        this.map = map;
        this.family = family;
        this.meter = meter;
        grid = map.Grid;
        demand = new(map, family, meter);

        tails = new(map, family.Outages.Members, meter);
    }

    /// <summary>No hour has a higher chance of loss by a way, or a larger expected shed.</summary>
    public (double Chance, double ShedMw) Ceiling(Way way)
    {
        double leastMarginMw = LeastMarginMw(way);
        TailStep step = StepAtPeak(leastMarginMw);
        double chance = way.Outages.ForcedChance(grid) * step.Chance;
        return (chance, chance == 0 ? 0 : chance * (step.MeanMw - leastMarginMw));
    }

    /// <summary>The days on which a way has some risk.</summary>
    public List<DayRisk> Days(Way way)
    {
        Conditions conditions = ConditionsOf(way);
        List<DayRisk> days = [];
        foreach ((int kind, YearKind yearKind) in grid.YearKinds.Index())
        {
            Interruption.ThrowIfRequested();

            // The hour before the first is the last.
            RiskOn(new(kind, yearKind.Days - 1, yearKind.Hours), conditions);
            for (int day = 0; day < yearKind.Days; day++)
            {
                if (RiskOn(new(kind, day, yearKind.Hours), conditions) is DayRisk risk)
                    days.Add(risk);
            }

            meter.Add(WayCost.OfMargins(yearKind.Hours));
        }

        meter.Add(WayCost.OfDaysAtRisk(days.Count));
        return days;
    }

    private double LeastMarginMw(Way way)
    {
        double[] firmMw = FirmMwByPeriod(way);
        return Enumerable.Range(0, firmMw.Length).Min(period => firmMw[period] - demand.PeaksMw[period]);
    }

    private TailStep StepAtPeak(double marginMw) =>
        tails.At(period: null, tails.IsSteady ? demand.VariableShareAtPeak : 1).At(marginMw);

    private Conditions ConditionsOf(Way way)
    {
        ReserveCredit reserves = new(way.Reserves);
        double forcedChance = way.Outages.ForcedChance(grid);
        double repairsPerHour = way.Outages.ForcedRepairsPerHour(grid);

        // The worst hour is at least as bad as that of the least margin with every store at full power.
        double worstChance = StepAtPeak(LeastMarginMw(way) + reserves.PowerMw).Chance;
        OutageTail? steady = tails.IsSteady ? tails.At(period: null, demand.VariableShareAtPeak) : null;
        double negligible = steady is null ? 0 : NegligibleShareOfWorst * worstChance;
        return new(FirmMwByPeriod(way), forcedChance, repairsPerHour, reserves)
        {
            SteadyTail = steady,
            SafeMarginMw = (steady ?? tails.At(period: null, variableShare: 1)).SafeMarginMw(negligible),
            ChanceToOutlast = Math.Exp(-repairsPerHour * reserves.HoursToEmpty),
        };
    }

    /// <summary>
    /// The margin before the series, which is infinite in the periods in which the way does not hold.
    /// </summary>
    private double[] FirmMwByPeriod(Way way)
    {
        PlannedPeriods periods = map.Periods;
        double[] firmMw = new double[periods.Count];
        for (int period = 0; period < firmMw.Length; period++)
        {
            bool isMoot = way.Outages.Forced.Any(forced => periods.Idles(period, forced));
            firmMw[period] = periods.HasAll(period, way.Planned) && !isMoot ? way.FirmMw : double.PositiveInfinity;
            foreach (Exposure plan in way.Maintenance)
                firmMw[period] -= periods.Has(period, plan.Component) ? plan.Mw : 0;
        }

        return firmMw;
    }

    /// <summary>Returns the least of a day's margins.</summary>
    private double WriteMargins(Window window, double[] firmMw)
    {
        ReadOnlySpan<double> loadsMw = demand.LoadsMw(window.Kind).Slice(window.Start, window.Hours);
        ReadOnlySpan<double> suppliesMw = demand.SuppliesMw(window.Kind).Slice(window.Start, window.Hours);
        ReadOnlySpan<int> periods = map.Periods.OfHour.AsSpan(window.Start, window.Hours);
        double loadFactor = grid.YearKinds[window.Kind].LoadFactor;
        double leastMw = double.PositiveInfinity;
        for (int i = 0; i < loadsMw.Length; i++)
        {
            marginsMw[i] = firmMw[periods[i]] + suppliesMw[i] - loadFactor * loadsMw[i];
            leastMw = double.MinNative(leastMw, marginsMw[i]);
        }

        return leastMw;
    }

    /// <summary>Null for a day with no risk. The days must come in order.</summary>
    private DayRisk? RiskOn(Window window, in Conditions conditions)
    {
        double chanceBefore = chanceBeforeMidnight;
        chanceBeforeMidnight = 0;
        if (WriteMargins(window, conditions.FirmMw) >= conditions.SafeMarginMw)
            return null;

        double lastingMw = conditions.Reserves.LastingMw(window.Day, marginsMw.AsSpan(0, window.Hours));
        Loss loss = default;
        HourRisk worst = default;
        for (int i = 0; i < window.Hours; i++)
        {
            chances[i] = 0;
            if (marginsMw[i] + lastingMw >= conditions.SafeMarginMw)
                continue;

            HourRisk hour = RiskOfHour(window, i, lastingMw, conditions);
            ref readonly TailStep step = ref hour.Tail.At(hour.MarginMw);
            double excessMw = Math.Max(StateEvaluator.LossThresholdMw, step.MeanMw - hour.MarginMw);
            loss += new Loss(1, excessMw, conditions.RepairsPerHour + step.EndsPerHour) * hour.Chance;
            chances[i] = hour.Chance;
            worst = hour.Chance > worst.Chance ? hour : worst;
        }

        chanceBeforeMidnight = chances[window.Hours - 1];
        return loss.Hours > 0 ? WithSteps(window, loss, worst, chanceBefore) : null;
    }

    /// <summary>
    /// Stores give their full power if the outage ends soon enough, and otherwise what they can keep up.
    /// </summary>
    private HourRisk RiskOfHour(Window window, int hourOfDay, double lastingMw, in Conditions conditions)
    {
        int hour = window.Start + hourOfDay;
        OutageTail tail = conditions.SteadyTail ?? TailAt(window.Kind, hour);
        double marginMw = marginsMw[hourOfDay] + lastingMw;
        double chance = conditions.ChanceToOutlast * tail.At(marginMw).Chance;
        if (conditions.ChanceToOutlast < 1)
        {
            double freshMarginMw = marginsMw[hourOfDay] + conditions.Reserves.PowerMw;
            double freshChance = tail.At(freshMarginMw).Chance;
            if (freshChance > chance)
                return new(
                    hour,
                    conditions.ForcedChance * freshChance,
                    freshMarginMw,
                    conditions.Reserves.PowerMw,
                    tail
                );
        }

        return new(hour, conditions.ForcedChance * chance, marginMw, lastingMw, tail);
    }

    private OutageTail TailAt(int kind, int hour) =>
        tails.At(map.Periods.OfHour[hour], family.VariableShareOf(demand.SuppliesMw(kind)[hour]));

    /// <summary>Adds the events that begin  on the hour, when the load steps up or maintenance begins.</summary>
    private DayRisk WithSteps(Window window, Loss bySwitches, HourRisk worst, double chanceBefore)
    {
        double stepEvents = 0;
        uint hoursAtRisk = 0;

        for (int i = 0; i < window.Hours; i++)
        {
            stepEvents += Math.Max(0, chances[i] - chanceBefore);
            hoursAtRisk |= chances[i] >= ShareOfWorstAtRisk * worst.Chance ? 1u << i : 0;
            chanceBefore = chances[i];
        }

        double renewedSinceYesterday = 1 - Math.Exp(-Calendar.HoursPerDay * bySwitches.Events / bySwitches.Hours);
        Loss loss = bySwitches with { Events = bySwitches.Events + stepEvents };
        double episodes = bySwitches.Events + renewedSinceYesterday * stepEvents;
        return new(window.Kind, window.Day, loss, episodes, hoursAtRisk, worst);
    }

    /// <summary>What is the same for one way on every day.</summary>
    private readonly record struct Conditions(
        double[] FirmMw,
        double ForcedChance,
        double RepairsPerHour,
        ReserveCredit Reserves
    )
    {
        /// <summary>Null if the tail changes from hour to hour.</summary>
        public OutageTail? SteadyTail { get; init; }

        public double SafeMarginMw { get; init; }

        /// <summary>The chance that the forced outages last until the stores are empty.</summary>
        public double ChanceToOutlast { get; init; }
    }
}

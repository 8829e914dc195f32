using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>
/// The ways of committing units beside wind that a result compares: N-1 on the whole load, N-1 on the load less the
/// wind, and the second held to the CGRR limit.
/// </summary>
internal static class WindPolicies
{
    public const int Count = 3;

    /// <summary>A policy that has no dispatch is left out.</summary>
    public static IEnumerable<ScheduleSummary> Compare(
        UnitScheduler scheduler,
        LoadCase load,
        WindDisturbance wind,
        double? cgrrLimit
    )
    {
        if (FirmFor(load.LoadMw) is UnitSchedule forGrossLoad)
            yield return HourFigures.Summary("gross-load", forGrossLoad);

        UnitSchedule? forNetLoad = FirmFor(load.NetLoadMw);
        if (forNetLoad is null)
            yield break;
        yield return HourFigures.Summary("net-load", forNetLoad);

        if (cgrrLimit is null)
            yield break;
        IEnumerable<TriedSchedule> tried = scheduler.Towards(cgrrLimit.Value, forNetLoad, scheduler.UnitCount);
        yield return HourFigures.Summary("risk-limited", TriedSchedule.Safest(tried));

        // Whatever load the units are committed for, they are dispatched to the load less the wind.
        UnitSchedule? FirmFor(double firmMw) =>
            scheduler.CommitForLargestUnit(firmMw) is int count ? scheduler.Economic(count, load.LoadMw, wind) : null;
    }
}

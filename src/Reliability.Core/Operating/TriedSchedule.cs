namespace Reliability.Core.Operating;

/// <summary>A schedule on the way to a CGRR limit: an economic dispatch, or the re-dispatch of one.</summary>
internal sealed record TriedSchedule(UnitSchedule Schedule, bool IsRedispatched)
{
    /// <summary>The first of those with the least CGRR.</summary>
    public static UnitSchedule Safest(IEnumerable<TriedSchedule> tried) =>
        tried.Select(step => step.Schedule).MinBy(schedule => schedule.Cgrr.Value)!;
}

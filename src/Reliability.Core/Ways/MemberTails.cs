using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>
/// The tails of one set of members through the year. They change with the maintenance, and with the output of the
/// members that follow a series. One thread's workspace.
/// </summary>
/// <remarks>Many members share one tail, to which one more or less makes little difference.</remarks>
internal sealed class MemberTails(GridMap map, Exposure[] members, WorkMeter meter)
{
    private const int LevelsOfOutput = 8;

    private readonly bool areFew = members.Length <= OutageTail.FewMembers;
    private readonly bool hasVariable = members.Any(member => member.IsVariable);

    // A bit for each member that is on maintenance.
    private readonly ulong?[] idleOfPeriod = new ulong?[map.Periods.Count];
    private readonly Dictionary<(ulong Idle, int Level), OutageTail> tails = [];

    /// <summary>Whether one tail serves all hours.</summary>
    public bool IsSteady => !areFew || (!hasVariable && map.Periods.Count == 1);

    /// <param name="period">A period of maintenance, or null for every member in service.</param>
    /// <param name="variableShare">The share of their nameplates that the units which follow a series give.</param>
    public OutageTail At(int? period, double variableShare)
    {
        ulong idle = areFew && period is not null ? IdleIn(period.Value) : 0;
        int level = hasVariable ? (int)Math.Round(LevelsOfOutput * variableShare) : 0;
        if (!tails.TryGetValue((idle, level), out OutageTail? tail))
        {
            Exposure[] active = idle == 0 ? members : [.. members.Where((_, index) => (idle >> index & 1) == 0)];
            tail = new(map.Grid, active, (double)level / LevelsOfOutput);
            tails[(idle, level)] = tail;
            meter.Add(tail.Work);
        }

        return tail;
    }

    private ulong IdleIn(int period) => idleOfPeriod[period] ??= FindIdle(period);

    private ulong FindIdle(int period)
    {
        ulong idle = 0;
        foreach ((int index, Exposure member) in members.Index())
        {
            if (map.Periods.Idles(period, member.Component))
                idle |= 1UL << index;
        }

        return idle;
    }
}

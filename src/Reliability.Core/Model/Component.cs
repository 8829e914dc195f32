using System.Collections.Immutable;
using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>One cause of outage, which comes and goes on its own: at random, or by the calendar.</summary>
/// <param name="Name">Unique, and the key of its random stream.</param>
/// <param name="Outage">Null if it never comes at random.</param>
internal sealed record Component(string Name, OutageModel? Outage)
{
    public const int NoUnit = -1;

    public ulong Key { get; } = RandomStream.Hash(Name);

    public double Unavailability { get; } = Outage?.Unavailability ?? 0;

    /// <summary>The unit that it affects, or <see cref="NoUnit"/>.</summary>
    public int Unit { get; init; } = NoUnit;

    /// <summary>What it takes from that unit. Of several causes at once, the largest counts.</summary>
    public double LostMw { get; init; }

    /// <summary>The lines that it takes out, with DC links numbered after the last line.</summary>
    public int[] Lines { get; init; } = [];

    /// <summary>The hours in which it is down as planned.</summary>
    public ImmutableArray<HourRange> Schedule { get; init; } = [];

    /// <summary>The time-limited resource or store that it takes out, with stores numbered last; null for none.</summary>
    public int? Resource { get; init; }

    /// <summary>What the user calls it, and what kind of thing that is. A farm's units after the first are numbered.</summary>
    public (string Id, string Kind) Label =>
        Name.Replace("\t", " #", StringComparison.Ordinal).Split(' ') switch
        {
            ["derate", string depth, "of", _, .. string[] id] => ($"{string.Join(' ', id)} derate {depth}", "derate"),
            ["maintenance", "of", _, .. string[] id] => ($"{string.Join(' ', id)} maintenance", "maintenance"),
            ["common", "mode", .. string[] id] => (string.Join(' ', id), "common mode"),
            string[] words => (string.Join(' ', words[1..]), words[0]),
        };

    public bool IsGeneration => Unit != NoUnit;

    public bool IsTransmission => Lines.Length > 0;

    public bool IsScheduledAt(int hour)
    {
        foreach (HourRange range in Schedule)
        {
            if (range.Contains(hour))
                return true;
        }
        return false;
    }

    /// <summary>Each unit's, line's and link's own outage, in that order, and then every other cause.</summary>
    public static Component[] ListFor(
        Generator[] units,
        Branch[] branches,
        DcLink[] links,
        CommonMode[] commonModes,
        TimeLimited[] timeLimited,
        Store[] stores
    )
    {
        Dictionary<string, int> lines = branches.Index().ToDictionary(line => line.Item.Id, line => line.Index);
        return
        [
            .. units.Select(
                (unit, i) => new Component($"unit {unit.Id}", unit.Outage) { Unit = i, LostMw = unit.CapacityMw }
            ),
            .. branches.Select((branch, i) => new Component($"branch {branch.Id}", branch.Outage) { Lines = [i] }),
            .. links.Select(
                (link, i) => new Component($"link {link.Id}", link.Outage) { Lines = [branches.Length + i] }
            ),
            .. units.SelectMany(Derates),
            .. commonModes.Select(mode => new Component($"common mode {mode.Id}", mode.Outage)
            {
                Lines = [.. mode.Branches.Select(id => lines[id]).Order()],
            }),
            .. timeLimited.Select(
                (resource, i) => new Component($"time-limited {resource.Id}", resource.Outage) { Resource = i }
            ),
            .. stores.Select(
                (store, i) => new Component($"store {store.Id}", store.Outage) { Resource = timeLimited.Length + i }
            ),
            // A unit that follows a series has its maintenance written into that series.
            .. units
                .Index()
                .Where(unit => unit.Item is { Series: null, Maintenance.IsEmpty: false })
                .Select(unit => new Component($"maintenance of unit {unit.Item.Id}", null)
                {
                    Unit = unit.Index,
                    LostMw = unit.Item.CapacityMw,
                    Schedule = unit.Item.Maintenance,
                }),
            .. branches
                .Where(branch => !branch.Maintenance.IsEmpty)
                .Select(branch => new Component($"maintenance of branch {branch.Id}", null)
                {
                    Lines = [lines[branch.Id]],
                    Schedule = branch.Maintenance,
                }),
        ];
    }

    /// <summary>A derate shows only while no deeper one does, so its cause must be present that much more often.</summary>
    private static IEnumerable<Component> Derates(Generator unit, int index)
    {
        double unhidden = 1 - (unit.Outage?.Unavailability ?? 0);
        foreach (
            (int depth, Derate derate) in unit
                .Derates.OrderByDescending(derate => (derate.LostMw, derate.Probability, derate.RepairHours))
                .Index()
        )
        {
            yield return new(
                $"derate {depth + 1} of unit {unit.Id}",
                OutageModel.FromUnavailability(derate.Probability / unhidden, derate.RepairHours)
            )
            {
                Unit = index,
                LostMw = derate.LostMw,
            };
            unhidden -= derate.Probability;
        }
    }
}

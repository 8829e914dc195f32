using Reliability.Reports.Inputs;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;

namespace Reliability.Reports.Comparing;

/// <summary>Two results side by side.</summary>
internal sealed record Comparison
{
    public int FormatVersion { get; } = 1;

    /// <summary>The name of the first study.</summary>
    public required string A { get; init; }

    /// <summary>The name of the second study.</summary>
    public required string B { get; init; }

    /// <summary>Null unless both found an answer to the same kind of search.</summary>
    public required Difference? Search { get; init; }

    public required IReadOnlyList<Difference> Indices { get; init; }

    /// <summary>The EENS of each bus that both have and that loses load in either, the largest change first.</summary>
    public required IReadOnlyList<Difference> Buses { get; init; }

    public required IReadOnlyList<Mismatch> Settings { get; init; }

    public required IReadOnlyList<Mismatch> Inputs { get; init; }

    /// <summary>How to read it, and what limits it.</summary>
    public required IReadOnlyList<string> Notes { get; init; }

    public static Comparison Of(StudyResult a, StudyResult b)
    {
        BusPair[] sharedBuses = SharedBuses(a, b);
        Difference[] buses = CompareBuses(sharedBuses);
        Difference? search = CompareSearches(a, b);
        return new()
        {
            A = a.Name,
            B = b.Name,
            Search = search,
            Indices = [.. IndexKind.All.Select(kind => CompareIndex(kind, a.Indices, b.Indices))],
            Buses = buses,
            Settings = Mismatches(SettingList.Of(a.Settings), SettingList.Of(b.Settings)),
            Inputs = Mismatches(InputFacts(a), InputFacts(b)),
            Notes =
            [
                .. ComparisonNotes.OnOneSide("A", a, sharedBuses.Length),
                .. ComparisonNotes.OnOneSide("B", b, sharedBuses.Length),
                .. ComparisonNotes.OnTheIndices(a, b, comparesSearches: search is not null),
                .. ComparisonNotes.OnTheTest(a, b, busesTested: buses.Length),
            ],
        };
    }

    private static Difference? CompareSearches(StudyResult a, StudyResult b)
    {
        if (a.Search is null || a.Search.Measure != b.Search?.Measure)
            return null;
        if (a.Capacity is null || b.Capacity is null)
            return null;

        return Difference.Of(EnumNames.Of(a.Search.Measure), a.Capacity, b.Capacity);
    }

    private static Difference CompareIndex(IndexKind kind, AdequacyIndices a, AdequacyIndices b)
    {
        Difference difference = Difference.Of(kind.Key, kind.Of(a), kind.Of(b));

        // With no event there is no duration: its 0 is not a measurement.
        bool isUnmeasured = kind == IndexKind.Lold && (difference.A.Value == 0 || difference.B.Value == 0);
        if (isUnmeasured)
            return difference with { Significant = false };
        return difference;
    }

    private static BusPair[] SharedBuses(StudyResult a, StudyResult b)
    {
        IEnumerable<BusPair> pairs =
            from inA in a.Buses
            join inB in b.Buses on inA.Bus equals inB.Bus
            select new BusPair(inA.Bus, inA.Indices.EensMwhPerYear, inB.Indices.EensMwhPerYear);
        return [.. pairs];
    }

    private static Difference[] CompareBuses(BusPair[] shared)
    {
        BusPair[] losing = [.. shared.Where(bus => bus.EensInA.Value != 0 || bus.EensInB.Value != 0)];
        return losing
            .Select(bus => Difference.Of(bus.Id, bus.EensInA, bus.EensInB, tests: losing.Length))
            .OrderByDescending(difference => Math.Abs(difference.Change.Value))
            .ToArray();
    }

    private static OrderedDictionary<string, string> InputFacts(StudyResult result)
    {
        OrderedDictionary<string, string> facts = SystemFacts.Of(result);
        facts["Input hash"] = result.InputHash;
        facts["Engine version"] = result.EngineVersion;
        return facts;
    }

    private static Mismatch[] Mismatches(OrderedDictionary<string, string> a, OrderedDictionary<string, string> b)
    {
        IEnumerable<string> names = a.Keys.Union(b.Keys);
        return names
            .Select(name => new Mismatch(name, a.GetValueOrDefault(name), b.GetValueOrDefault(name)))
            .Where(pair => pair.A != pair.B)
            .ToArray();
    }

    private sealed record BusPair(string Id, Estimate EensInA, Estimate EensInB);
}

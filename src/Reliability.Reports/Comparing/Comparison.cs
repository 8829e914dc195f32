using Reliability.Reports.Inputs;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Reports.Comparing;

/// <summary>Two results side by side.</summary>
internal sealed record Comparison
{
    public int FormatVersion { get; } = 1;

    /// <summary>The name of the first study.</summary>
    public required string A { get; init; }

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
        (string Bus, Estimate A, Estimate B)[] shared =
        [
            .. a.Buses.Join(
                b.Buses,
                bus => bus.Bus,
                bus => bus.Bus,
                (inA, inB) => (inA.Bus, inA.Indices.EensMwhPerYear, inB.Indices.EensMwhPerYear)
            ),
        ];
        var losing = shared.Where(bus => bus.A.Value != 0 || bus.B.Value != 0).ToArray();
        Difference? search =
            a is { Search: { } asked, Capacity: { } first }
            && b.Capacity is { } second
            && asked.Measure == b.Search?.Measure
                ? Difference.Of(EnumNames.Of(asked.Measure), first, second)
                : null;

        return new()
        {
            A = a.Name,
            B = b.Name,
            Search = search,
            Indices = [.. IndexKind.All.Select(kind => Compare(kind, a.Indices, b.Indices))],
            Buses =
            [
                .. losing
                    .Select(bus => Difference.Of(bus.Bus, bus.A, bus.B, losing.Length))
                    .OrderByDescending(bus => Math.Abs(bus.Change.Value)),
            ],
            Settings = Mismatches(SettingList.Of(a.Settings), SettingList.Of(b.Settings)),
            Inputs = Mismatches(Facts(a), Facts(b)),
            Notes =
            [
                .. Caveats("A", a, shared.Length),
                .. Caveats("B", b, shared.Length),
                .. Remarks(a, b, search is not null, losing.Length),
            ],
        };
    }

    private static Difference Compare(IndexKind kind, AdequacyIndices a, AdequacyIndices b)
    {
        Difference difference = Difference.Of(kind.Key, kind.Of(a), kind.Of(b));

        // With no event there is no duration: its 0 is not a measurement.
        return kind == IndexKind.Lold && (difference.A.Value == 0 || difference.B.Value == 0)
            ? difference with
            {
                Significant = false,
            }
            : difference;
    }

    private static OrderedDictionary<string, string> Facts(StudyResult result) =>
        new(SystemFacts.Of(result)) { ["Input hash"] = result.InputHash, ["Engine version"] = result.EngineVersion };

    private static Mismatch[] Mismatches(OrderedDictionary<string, string> a, OrderedDictionary<string, string> b) =>
        [
            .. a
                .Keys.Union(b.Keys)
                .Select(key => new Mismatch(key, a.GetValueOrDefault(key), b.GetValueOrDefault(key)))
                .Where(pair => pair.A != pair.B),
        ];

    private static IEnumerable<string> Caveats(string side, StudyResult result, int sharedBuses)
    {
        if (!result.Converged)
            yield return $"{side} did not converge, so its errors may be understated.";
        if (result.Sweep is not null)
            yield return $"{side} is a sweep: only its first scenario is compared.";
        if (result.Buses.Count > sharedBuses)
            yield return Invariant(
                $"Only {side} has {result.Buses.Count - sharedBuses:N0} of its buses, which are left out."
            );
    }

    private static IEnumerable<string> Remarks(StudyResult a, StudyResult b, bool searchesMatch, int busesTested)
    {
        if (a.Search is not null || b.Search is not null)
            yield return $"A search's indices are those of the system that sets its target.{(searchesMatch ? "" : " These results have no answer of the same kind to compare.")}";
        if (a.HoursPerYear != b.HoursPerYear)
            yield return "The years differ in length, which by itself changes the yearly indices.";
        if (a.Method == Method.Exact && b.Method == Method.Exact)
            yield break;

        yield return "± is one standard error. A change is significant at the 5 % level, with the runs taken as independent.";
        if (busesTested > 1)
            yield return Invariant(
                $"The {busesTested:N0} buses share that 5 % (Bonferroni), so chance alone rarely marks any of them."
            );
        if (a.Method != Method.Exact && b.Method != Method.Exact && a.Settings.Seed == b.Settings.Seed)
            yield return "The runs share a seed, so the test is conservative and may miss a real change. A sweep pairs its scenarios and can show a smaller one.";
    }
}

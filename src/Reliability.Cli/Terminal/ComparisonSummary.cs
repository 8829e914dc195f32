using Reliability.Reports.Comparing;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static System.FormattableString;

namespace Reliability.Cli.Terminal;

/// <summary>A comparison as a screen of plain text.</summary>
internal static class ComparisonSummary
{
    private const int BusesShown = 10;
    private const int MostLettersInValue = 40;

    public static IEnumerable<string> Lines(Comparison comparison)
    {
        List<string> lines = [];
        if (comparison.Search is { } search)
            lines.AddRange(Changes("Search", [search with { Name = $"{search.Name} (MW)" }]));

        lines.AddRange(Changes("Index", comparison.Indices.Zip(IndexKind.All, WithHeading)));
        lines.AddRange(Buses(comparison.Buses));
        lines.AddRange(Mismatches("Setting", comparison.Settings, ifNone: "The settings are the same."));
        lines.AddRange(Mismatches("Input", comparison.Inputs, ifNone: "The inputs are the same."));
        if (comparison.Notes.Count > 0)
            lines.AddRange(["", .. comparison.Notes]);
        return lines;
    }

    private static Difference WithHeading(Difference index, IndexKind kind) => index with { Name = kind.Heading };

    private static List<string> Buses(IReadOnlyList<Difference> buses)
    {
        List<string> lines = [.. Changes("Bus EENS (MWh/yr)", buses.Take(BusesShown))];
        if (buses.Count > BusesShown)
        {
            string significant = Invariant($"{buses.Count(bus => bus.Significant):N0} of {buses.Count:N0} buses");
            lines.Add($"  These changed most. Significant at {significant}; --json lists all.");
        }
        return lines;
    }

    private static IEnumerable<string> Changes(string heading, IEnumerable<Difference> differences) =>
        TextTable
            .Of(differences)
            .Column(heading, difference => difference.Name)
            .Column("A", difference => difference.A)
            .Column("B", difference => difference.B)
            .Column("B - A", difference => Figures.Signed(difference.Change))
            .Column("", RelativeChange)
            .Column("Significant", difference => difference.Significant ? "YES" : "no")
            .Build()
            .ToLines();

    /// <summary>The change as a percentage of A; empty unless A is above zero.</summary>
    private static string RelativeChange(Difference difference)
    {
        double before = difference.A.Value;
        double change = difference.Change.Value;
        string sign = change > 0 ? "+" : "";
        return before > 0 ? sign + Figures.Percent(change / before) : "";
    }

    private static IEnumerable<string> Mismatches(string heading, IReadOnlyList<Mismatch> mismatches, string ifNone)
    {
        if (mismatches.Count == 0)
            return ["", ifNone];

        return TextTable
            .Of(mismatches)
            .Column(heading, mismatch => mismatch.Name)
            .Column("A", mismatch => Shortened(mismatch.A))
            .Column("B", mismatch => Shortened(mismatch.B))
            .Build()
            .ToLines();
    }

    private static string Shortened(string? value)
    {
        if (value is null)
            return "-";

        return value.Length > MostLettersInValue ? $"{value[..MostLettersInValue]}…" : value;
    }
}

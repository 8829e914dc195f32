using System.Diagnostics;
using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.CriticalStates;
using Reliability.Reports.Operating;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Cli.Terminal;

/// <summary>A result as a screen of plain text.</summary>
internal static class ResultSummary
{
    private const int BusesShown = 5,
        AreasShown = 10;

    private static readonly IndexKind[] Shown = [IndexKind.Eens, IndexKind.Lole, IndexKind.Lolf];

    public static string Of(AnyResult result) =>
        string.Concat(Lines(result).Prepend(result.Name).Select(line => line + Environment.NewLine));

    private static List<string> Lines(AnyResult result) =>
        result switch
        {
            StudyResult { Sweep: [_, ..] rows } sweep => Sweep(sweep, rows),
            StudyResult adequacy => Adequacy(adequacy),
            CriticalStatesResult states => CriticalStatesReport.Lines(states),
            OperatingRiskResult operating => OperatingRiskReport.Lines(operating),
            _ => throw new UnreachableException(),
        };

    private static IEnumerable<string> Opening(StudyResult result) =>
        [.. Narrative.Headline(result), .. Narrative.Describe(result)];

    private static List<string> Sweep(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        List<string> lines =
        [
            .. Opening(result),
            .. SweepTable.Of(result, rows).ToLines(),
            "",
            .. SweepTable.Legend(result, rows),
        ];
        return DiagnosisSummary.Lines(result).ToArray() is [_, ..] diagnosis
            ? [.. lines, "", "In the first scenario:", .. diagnosis]
            : lines;
    }

    private static List<string> Adequacy(StudyResult result)
    {
        List<string> lines = [.. Opening(result), ""];
        if (Narrative.Subject(result) is { } subject)
            lines.Add(subject);
        lines.AddRange(
            Align([
                .. IndexKind.All.Select(kind =>
                    new[] { kind.Name, kind.Format(result.Indices), kind.Unit, kind.Meaning }
                ),
            ])
        );

        lines.AddRange(
            Section(
                result.Areas.Count > AreasShown ? "Worst areas" : "Areas",
                [
                    .. result
                        .Areas.OrderByDescending(area => area.Indices.EensMwhPerYear.Value)
                        .Take(AreasShown)
                        .Select(area => (area.Area, area.Indices)),
                ]
            )
        );
        lines.AddRange(
            Section(
                "Worst buses",
                [
                    .. Narrative
                        .WorstFirst(result)
                        .Where(bus => bus.Indices.EensMwhPerYear.Value > 0)
                        .Take(BusesShown)
                        .Select(bus => (bus.Bus, bus.Indices)),
                ]
            )
        );
        lines.AddRange(DiagnosisSummary.Lines(result));

        if (Narrative.Legend([result.Indices, .. result.Areas.Select(area => area.Indices)]) is { Length: > 0 } legend)
            lines.AddRange(["", legend]);
        return lines;
    }

    private static IEnumerable<string> Section(string heading, (string Name, AdequacyIndices Indices)[] rows) =>
        RiskTables.Places(heading, rows, Shown).ToLines();

    public static IEnumerable<string> Align(string[][] rows) => TextTable.Align(rows);
}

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
    private const int BusesShown = 5;
    private const int AreasShown = 10;
    private const int WeatherYearsShown = 10;

    public static string Of(AnyResult result)
    {
        string[] lines = [result.Name, .. Body(result)];
        return string.Join(Environment.NewLine, lines) + Environment.NewLine;
    }

    private static List<string> Body(AnyResult result) =>
        result switch
        {
            StudyResult { Sweep: { Count: > 0 } rows } sweep => Sweep(sweep, rows),
            StudyResult adequacy => Adequacy(adequacy),
            CriticalStatesResult states => CriticalStatesReport.Lines(states),
            OperatingRiskResult operating => OperatingRiskReport.Lines(operating),
            _ => throw new UnreachableException(),
        };

    private static List<string> Sweep(StudyResult result, IReadOnlyList<SweepRow> rows)
    {
        List<string> lines = Opening(result);
        lines.AddRange(SweepTable.Of(result, rows).ToLines());
        lines.AddRange(["", .. SweepTable.Legend(result, rows)]);

        List<string> details = [.. Weather(result), .. DiagnosisSummary.Lines(result)];
        if (details.Count > 0)
            lines.AddRange(["", "In the first scenario:", .. details]);
        return lines;
    }

    private static List<string> Adequacy(StudyResult result)
    {
        List<string> lines = [.. Opening(result), ""];
        string subject = Narrative.Subject(result);
        if (subject.Length > 0)
            lines.Add(subject);

        lines.AddRange(TextTable.Align(IndexFigures.Table(result.Indices).Rows));
        lines.AddRange(Weather(result));
        lines.AddRange(WorstAreas(result).ToLines());
        lines.AddRange(PlaceTables.Buses("Worst buses", result, aboveEens: 0, BusesShown).ToLines());
        lines.AddRange(DiagnosisSummary.Lines(result));

        string legend = IndexFigures.Legend([result.Indices, .. result.Areas.Select(area => area.Indices)]);
        if (legend.Length > 0)
            lines.AddRange(["", legend]);
        return lines;
    }

    private static List<string> Opening(StudyResult result) =>
        [.. Narrative.Headline(result), .. Narrative.HowItRan(result), .. Narrative.Verdicts(result)];

    private static List<string> Weather(StudyResult result)
    {
        string heading = result.WeatherYears?.Count > WeatherYearsShown ? "Worst weather years" : "Weather years";
        TextTable years = WeatherText.Years(heading, result, [IndexKind.Eens, IndexKind.Lole, IndexKind.Lolf]);
        return years.IsEmpty ? [] : [.. years.Take(..WeatherYearsShown).ToLines(), "", .. WeatherText.Caveat(result)];
    }

    private static TextTable WorstAreas(StudyResult result)
    {
        string heading = result.Areas.Count > AreasShown ? "Worst areas" : "Areas";
        return PlaceTables.Areas(heading, result).Take(..AreasShown);
    }
}

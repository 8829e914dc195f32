using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Operating;

/// <summary>A study of operating risk, as report.html and as lines for the terminal.</summary>
internal static class OperatingRiskReport
{
    private const string Legend =
        "CGRR is the committed generators' response risk. Each risk is a probability over the lead time.";

    public static string Render(OperatingRiskResult result) =>
        Page.Render(
            result.Name,
            "Operating risk",
            Join(
                Box("answer", Paragraph(OperatingText.Answer(result))),
                OperatingText.Verdict(result) is var (isMet, isCertain, verdict)
                    ? Box(
                        !isCertain ? "doubtful"
                            : isMet ? "met"
                            : "breached",
                        Paragraph(verdict)
                    )
                    : None,
                Box(
                    "doubtful",
                    Paragraph(
                        result.Warnings.Count == 0
                            ? ""
                            : $"Read the {Prose.Count(result.Warnings.Count, "warning", 9)} under Inputs and assumptions."
                    )
                ),
                Tiles(OperatingText.Headlines(result)),
                Note(
                    Legend
                        + (
                            result.Riskiest.Wind?.CgrrStandardError > 0
                                ? " ± is one standard error, from the length of the wind series."
                                : ""
                        )
                ),
                List(OperatingText.Findings(result.Riskiest))
            ),
            [
                .. OperatingParts
                    .Of(result)
                    .Select(part => new Section(
                        part.Title,
                        Paragraph(part.Lead),
                        Columns(part.Charts()),
                        part.Table.Rows.Count <= OperatingParts.MostRowsShown ? Table(part.Table) : Ranking(part.Table),
                        Note(part.Note)
                    )),
                InputSection.Of(
                    result,
                    None,
                    SettingList.Of(result.Settings).Where(setting => Bears(setting.Key, result.Settings)),
                    Assumptions(result)
                ),
            ]
        );

    public static List<string> Lines(OperatingRiskResult result) =>
        [
            OperatingText.Answer(result),
            .. OperatingText.Verdict(result) is var (_, _, verdict) ? [verdict] : Array.Empty<string>(),
            "",
            .. TextTable.Align([
                .. OperatingText
                    .Headlines(result)
                    .Select(figure => new[] { figure.Name, figure.Figure, figure.Meaning }),
            ]),
            "",
            .. OperatingText.Findings(result.Riskiest),
            .. OperatingParts
                .Of(result)
                .SelectMany(
                    IEnumerable<string> (part) =>
                        [
                            .. part.Lead.Length > 0 ? ["", part.Lead] : Array.Empty<string>(),
                            .. part.HasTableInTerminal ? part.Table.ToLines() : [],
                        ]
                ),
            "",
            Legend,
        ];

    /// <summary>False for the settings that every study has, and that change nothing in this one.</summary>
    private static bool Bears(string key, StudySettings settings) =>
        key switch
        {
            "kind" or "years" or "maxYears" or "loadShape" or "loadUncertainty" => false,
            "method" => settings is { Simulate: true, Method: Method.Plain },
            "seed" or "cov" => settings.Simulate == true,
            "network" or "rating" or "ratingScale" => settings.Security == true,
            _ => true,
        };

    private static IEnumerable<string> Assumptions(OperatingRiskResult result)
    {
        yield return "Every committed unit runs at the start, and trips independently of the others. No other unit can start within the lead time.";
        yield return "The load is known and constant. All trips within the lead time count as one loss, which the survivors must replace within one response time.";
        yield return "Commitment and dispatch leave out the network, losses, start-up costs and minimum up and down times.";
        if (result.Hours.Any(hour => hour.Wind is not null))
            yield return "The wind's drop over the whole lead time must be replaced within the response time too. Its turbines do not fail.";
        if (result.Settings.Security == true)
            yield return "The security function shares the load between buses by their peaks, and lets each unit that is left run anywhere from 0 to its capacity.";
    }
}

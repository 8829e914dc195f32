using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;
using static System.FormattableString;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.CriticalStates;

/// <summary>A search for critical states, as report.html and as lines for the terminal.</summary>
internal static class CriticalStatesReport
{
    private const int BoundDigits = 4;

    private const string Legend =
        "In a state everything else is in service, unless it is on maintenance. A row counts all its combinations of identical units or lines. "
        + "Shed is that of the worst hour; LOLE and EENS are the state's parts of the system's.";

    public static string Render(CriticalStatesResult result) =>
        Page.Render(
            result.Name,
            "Critical states",
            Join(
                Box("answer", Paragraph(Answer(result))),
                Paragraph(Effort(result)),
                Table(Bounds(result)),
                Note(Legend)
            ),
            [
                .. Rankings(result).Select(ranking => new Section(ranking.Title, Ranking(ranking.Table))),
                InputSection.Of(
                    result,
                    None,
                    "The bounds have no sampling error, and hold for the study's own loads, weather years and maintenance."
                ),
            ]
        );

    public static List<string> Lines(CriticalStatesResult result) =>
        [
            Answer(result),
            Effort(result),
            .. Bounds(result).ToLines(),
            .. Rankings(result).SelectMany(ranking => ranking.Table.ToLines()),
            .. result.FailingStates > 0 ? ["", Legend] : Array.Empty<string>(),
        ];

    private static string Answer(CriticalStatesResult result) =>
        result switch
        {
            { MostEnergy: [CriticalState worst, ..] } =>
                $"Of the states visited, most energy is lost with {Names(worst)} out: {Prose.Number(worst.EensMwhPerYear)} MWh a year, and up to {Prose.Number(worst.ShedMw, 3)} MW at a time.",
            { Complete: true } => "No state sheds load.",
            _ => "No state that was visited sheds load.",
        };

    private static string Effort(CriticalStatesResult result) =>
        $"Search: {EnumNames.Of(result.Search)}. Network: {EnumNames.Of(result.Settings.Network)}. Load: {EnumNames.Of(result.Settings.LoadShape)}. "
        + Invariant($"Of {result.States:N0} states, {result.FailingStates:N0} shed load. ")
        + (
            result.Complete
                ? "There are no others."
                : $"The unvisited ones have a probability of {Figures.Significant(result.UnvisitedProbability, 3)}."
        );

    private static TextTable Bounds(CriticalStatesResult result) =>
        TextTable.Of(
            [
                (Kind: IndexKind.Lolp, Range: result.Lolp),
                (Kind: IndexKind.Lole, Range: result.LoleHoursPerYear),
                (Kind: IndexKind.Eens, Range: result.EensMwhPerYear),
            ],
            ["Index", "At least", "At most", "Unit"],
            row =>
                [
                    row.Kind.Name,
                    Outwards(row.Range.Low, Math.Floor),
                    Outwards(row.Range.High, Math.Ceiling),
                    row.Kind.Unit,
                ]
        );

    /// <summary>Rounded in the direction that keeps a bound one.</summary>
    private static string Outwards(double bound, Func<double, double> round)
    {
        double unit = bound > 1e-300 ? Math.Pow(10, Math.Floor(Math.Log10(bound)) + 1 - BoundDigits) : 1;
        return Prose.Number(round(Math.Round(bound / unit, 9)) * unit, BoundDigits);
    }

    private static (string Title, TextTable Table)[] Rankings(CriticalStatesResult result) =>
        result.FailingStates == 0
            ? []
            :
            [
                Ranked("Most energy lost", result.MostEnergy, state => state.EensMwhPerYear),
                Ranked("Most probable", result.MostProbable, state => state.Probability),
                Ranked("Deepest", result.MostShed, state => state.ShedMw),
            ];

    private static (string, TextTable) Ranked(
        string title,
        IEnumerable<CriticalState> states,
        Func<CriticalState, double> bar
    ) =>
        (
            title,
            TextTable.Of(
                states,
                [
                    $"{title}: out",
                    "Combinations",
                    "Probability",
                    "Shed MW",
                    IndexKind.Lole.Heading,
                    IndexKind.Eens.Heading,
                ],
                state =>
                    [
                        Names(state),
                        Prose.Number(state.Combinations, 6),
                        .. new[]
                        {
                            state.Probability,
                            state.ShedMw,
                            state.LoleHoursPerYear,
                            state.EensMwhPerYear,
                        }.Select(figure => Prose.Number(figure, 3)),
                    ],
                bar
            )
        );

    private static string Names(CriticalState state) => state.Out.Count == 0 ? "nothing" : string.Join(", ", state.Out);
}

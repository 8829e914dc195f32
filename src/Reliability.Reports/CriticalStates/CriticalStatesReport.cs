using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Settings;
using static System.FormattableString;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.CriticalStates;

/// <summary>A search for critical states, as report.html and as lines for the terminal.</summary>
internal static class CriticalStatesReport
{
    private const string Legend =
        "In a state everything else is in service, unless it is on maintenance. "
        + "A row counts all its combinations of identical units or lines. "
        + "Shed is that of the worst hour; LOLE and EENS are the state's parts of the system's.";

    private const string BoundsAssumption =
        "The bounds have no sampling error, and hold for the study's own loads, weather years and maintenance.";

    public static string Render(CriticalStatesResult result)
    {
        Html opening = Join(
            AnswerBox(Answer(result)),
            Paragraph(Effort(result)),
            HtmlTable.Whole(BoundsTable.Of(result)),
            Note(Legend)
        );

        List<Section> sections = [];
        foreach (StateRanking ranking in StateRanking.Of(result))
            sections.Add(new(ranking.Title, HtmlTable.Folding(ranking.ToTable())));

        string[] assumptions = [.. OutageModelAssumptions.Of(result.Settings), BoundsAssumption];
        sections.Add(InputSection.Of(result, SettingList.Of(result.Settings), assumptions));
        return Page.Render(result.Name, "Critical states", opening, sections);
    }

    public static List<string> Lines(CriticalStatesResult result)
    {
        List<string> lines = [Answer(result), Effort(result), .. BoundsTable.Of(result).ToLines()];
        foreach (StateRanking ranking in StateRanking.Of(result))
            lines.AddRange(ranking.ToTable().ToLines());

        if (result.FailingStates > 0)
            lines.AddRange(["", Legend]);
        return lines;
    }

    private static string Answer(CriticalStatesResult result)
    {
        if (result.MostEnergy is not [CriticalState worst, ..])
            return result.Complete ? "No state sheds load." : "No state that was visited sheds load.";

        return $"Of the states visited, most energy is lost with {Prose.Outages(worst.Out)} out: "
            + $"{Prose.Number(worst.EensMwhPerYear)} MWh a year, "
            + $"and up to {Prose.Number(worst.ShedMw, digits: 3)} MW at a time.";
    }

    private static string Effort(CriticalStatesResult result)
    {
        string unvisited = Figures.Significant(result.UnvisitedProbability, digits: 3);
        return Prose.Sentences(
            $"Search: {EnumNames.Of(result.Search)}.",
            $"Network: {EnumNames.Of(result.Settings.Network)}.",
            $"Load: {EnumNames.Of(result.Settings.LoadShape)}.",
            Invariant($"Of {result.States:N0} states, {result.FailingStates:N0} shed load."),
            result.Complete ? "There are no others." : $"The unvisited ones have a probability of {unvisited}."
        );
    }
}

using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The answer in plain words, the verdict, the headline figures and the main findings.</summary>
internal static class Opening
{
    public static Html Of(StudyResult result) =>
        Join(
            Box("doubtful", Paragraph(result.LowerBound == true ? Narrative.LowerBound : "")),
            Box("answer", Answer(result).Select(Paragraph)),
            Join(
                result.Criteria.Select(verdict =>
                    Box(
                        !verdict.Certain ? "doubtful"
                            : verdict.Met ? "met"
                            : "breached",
                        Paragraph(Narrative.Describe(verdict, result.Indices))
                    )
                )
            ),
            Box("doubtful", Doubts(result).Select(Paragraph)),
            Tiles(Headlines(result)),
            Note(
                $"{Narrative.Legend(result.Indices)}{(result is { Criteria.Count: 0, LowerBound: null } ? " The study sets no criterion, so there is no verdict." : "")}".Trim()
            ),
            List(Findings(result))
        );

    private static IEnumerable<string> Answer(StudyResult result)
    {
        if (result.Sweep is { } sweep)
            yield return SweepSection.Answer(sweep);
        if (result.Search is { } search)
            yield return (result.Sweep is null ? "" : "In the first scenario: ")
                + CapacitySearchSection.Answer(search, result.Capacity);

        string subject = result switch
        {
            { Search.Measure: Measure.Elcc } => "Without them, load",
            { Search.Measure: Measure.Efc } => "With them, load",
            { Search: not null } => "At that point, load",
            { Sweep: not null } => "In the first scenario, load",
            _ => "Load",
        };
        yield return $"{subject} {Risk(result)}";
        if (result.Curtailment is { } curtailment)
            yield return CurtailmentTables.Answer(curtailment);
    }

    private static string Risk(StudyResult result) =>
        result.Indices switch
        {
            { LoleHoursPerYear.Value: > 0 } indices =>
                $"goes unserved for about {Prose.Count(indices.LoleHoursPerYear.Value, "hour")} a year{Events(indices)}. "
                    + $"About {Prose.Number(indices.EensMwhPerYear.Value)} MWh a year is not supplied.",
            _ when result.Method == Method.Exact => "is always served.",
            _ =>
                $"was always served in {Prose.Count(result.Years, "simulated year", 9)}, which bounds the risk but does not show that there is none.",
        };

    private static string Events(AdequacyIndices indices) =>
        indices.LolfPerYear.Value switch
        {
            <= 0 => "",
            < 0.5 and double rate =>
                $": one event in {Prose.Count(1 / rate, "year")}, lasting {Prose.Count(indices.LoldHours.Value, "hour")} on average",
            double rate =>
                $": {Prose.Count(rate, "event")}, lasting {Prose.Count(indices.LoldHours.Value, "hour")} on average",
        };

    private static IEnumerable<string> Doubts(StudyResult result) =>
        result.Converged
            ? result.Warnings.Count == 0
                ? []
                : [$"Read the {Prose.Count(result.Warnings.Count, "warning", 9)} under Inputs and assumptions."]
            :
            [
                $"The run ended short of its target precision, so treat these figures as rough.{(result.Warnings.Count == 0 ? "" : " Read the warnings under Inputs and assumptions.")}",
            ];

    private static IEnumerable<(string, string, string)> Headlines(StudyResult result)
    {
        if (
            result is { Search: { } search, Capacity: { } capacity }
            && Prose.Capacity(capacity) is var (value, interval)
        )
            yield return (CapacitySearchText.NameOf(search.Measure), $"{value} MW", $"95 %: {interval}");
        foreach (IndexKind kind in new[] { IndexKind.Lole, IndexKind.Eens, IndexKind.Lolf })
            yield return (kind.Name, kind.Format(result.Indices), kind.Unit);
        if (result.Diagnosis is not { } diagnosis)
            yield break;

        yield return ("Normalised EENS", Figures.Format(diagnosis.NormalisedEensPpm), "ppm of demand");
        if (diagnosis.Severity is { } severity)
            yield return ("Loss-of-load days", Figures.Format(severity.LossDaysPerYear), "days/yr");
        if (diagnosis.CostPerYear is { } cost)
            yield return ("Cost of lost load", Prose.Amount(cost), "a year");
    }

    private static IEnumerable<string> Findings(StudyResult result)
    {
        double whole = result.Indices.EensMwhPerYear.Value;
        if (whole <= 0)
            yield break;
        if (!result.Indices.EensMwhPerYear.IsClearlyOver(0))
        {
            yield return "The unserved energy is within its own error, so it is too soon to say when, where or why it is lost. Run more years.";
            yield break;
        }

        if (result.Diagnosis is { } diagnosis)
        {
            yield return $"When: {TimeSection.Finding(diagnosis, whole)}";
            yield return $"Why: {CauseSection.Finding(diagnosis, whole)}";
        }
        if (
            result.Buses.Count > 1
            && Narrative.WorstFirst(result).First() is { Indices.EensMwhPerYear.Value: > 0 and double worst } bus
        )
            yield return $"Where: bus {bus.Bus} loses most, {Prose.Share(worst, whole)} of the total.";
        if (Remedy.Of(result) is [{ Savings: [var (name, saved), ..] } remedy, ..])
            yield return $"What helps: {char.ToLowerInvariant(remedy.Action[0])}{remedy.Action[1..]} for {remedy.Subject.ToLowerInvariant()} {name}, to save about {Prose.Number(saved.Value)} MWh a year.";
        foreach (string finding in result.Ac is { } ac ? AcSection.Findings(ac, result) : [])
            yield return finding;
    }
}

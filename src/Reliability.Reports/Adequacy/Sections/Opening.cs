using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Inputs;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The answer in plain words, the verdicts, the key figures and the main findings.</summary>
internal static class Opening
{
    /// <summary>Events that are rarer than this are told as one in so many years.</summary>
    private const double RareEventsPerYear = 0.5;

    private const string TooSoonToSay =
        "The unserved energy is within its own error, so it is too soon to say when, where or why it is lost. "
        + "Run more years.";

    private static readonly IndexKind[] KeyIndices = [IndexKind.Lole, IndexKind.Eens, IndexKind.Lolf];

    public static Html Of(StudyResult result) =>
        Join(
            result.LowerBound == true ? DoubtBox(Paragraph(Narrative.LowerBoundWarning)) : None,
            AnswerBox(Answer(result)),
            Join(result.Criteria.Select(verdict => Judgement(verdict, result.Indices))),
            DoubtBox(Paragraph(Doubt(result))),
            Tiles(KeyFigures(result)),
            Note(Legend(result)),
            List(Findings(result))
        );

    private static IEnumerable<string> Answer(StudyResult result)
    {
        if (result.Sweep is { } sweep)
            yield return SweepSection.Answer(sweep);
        if (result.Search is { } search)
        {
            string scenario = result.Sweep is null ? "" : "In the first scenario: ";
            yield return scenario + CapacitySearchSection.Answer(search, result.Capacity);
        }
        yield return Risk(result);
        if (result.Curtailment is { } curtailment)
            yield return CurtailmentSection.Answer(curtailment);
    }

    private static string Risk(StudyResult result)
    {
        string load = result switch
        {
            { Search.Measure: Measure.Elcc } => "Without them, load",
            { Search.Measure: Measure.Efc } => "With them, load",
            { Search: not null } => "At that point, load",
            { Sweep: not null } => "In the first scenario, load",
            _ => "Load",
        };

        AdequacyIndices indices = result.Indices;
        if (indices.LoleHoursPerYear.Value > 0)
        {
            string hours = Prose.RoughCount(indices.LoleHoursPerYear.Value, "hour");
            return $"{load} goes unserved for about {hours} a year{Events(indices)}. "
                + $"About {Prose.Number(indices.EensMwhPerYear.Value)} MWh a year is not supplied.";
        }

        if (result.Method == Method.Exact)
            return $"{load} is always served.";
        return $"{load} was always served in {Prose.Count(result.Years, "simulated year")}, "
            + "which bounds the risk but does not show that there is none.";
    }

    /// <summary>Such as ": 2.1 events, lasting 5 hours on average".</summary>
    private static string Events(AdequacyIndices indices)
    {
        double eventsPerYear = indices.LolfPerYear.Value;
        if (eventsPerYear <= 0)
            return ", with no beginning or end to be seen";

        string frequency =
            eventsPerYear < RareEventsPerYear
                ? $"one event in {Prose.RoughCount(1 / eventsPerYear, "year")}"
                : Prose.RoughCount(eventsPerYear, "event");
        return $": {frequency}, lasting {Prose.RoughCount(indices.LoldHours.Value, "hour")} on average";
    }

    private static Html Judgement(Verdict verdict, AdequacyIndices indices) =>
        VerdictBox(Narrative.Describe(verdict, indices), verdict.Met, verdict.Certain);

    /// <summary>Empty if the run converged with no warning.</summary>
    private static string Doubt(StudyResult result)
    {
        if (result.Converged)
            return InputSection.PointerToWarnings(result);

        return Prose.Sentences(
            "The run ended short of its target precision, so treat these figures as rough.",
            result.Warnings.Count == 0 ? "" : $"Read the warnings under {InputSection.Title}."
        );
    }

    private static IEnumerable<KeyFigure> KeyFigures(StudyResult result)
    {
        if (result.Search is { } search && result.Capacity is { } found)
        {
            (string value, string interval) = Prose.Capacity(found);
            yield return new(CapacitySearchText.NameOf(search.Measure), $"{value} MW", $"95 %: {interval}");
        }
        foreach (IndexKind kind in KeyIndices)
            yield return new(kind.Name, kind.Format(result.Indices), kind.Unit);

        if (result.Diagnosis is not { } diagnosis)
            yield break;

        yield return new("Normalised EENS", Figures.Format(diagnosis.NormalisedEensPpm), "ppm of demand");
        if (diagnosis.Severity is { } severity)
            yield return new("Loss-of-load days", Figures.Format(severity.LossDaysPerYear), "days/yr");
        if (diagnosis.CostPerYear is { } cost)
            yield return new("Cost of lost load", Prose.Amount(cost), "a year");
    }

    private static string Legend(StudyResult result)
    {
        bool explainsNoVerdict = result.Criteria.Count == 0 && result.LowerBound is null;
        return Prose.Sentences(
            IndexFigures.Legend(result.Indices),
            Prose.Sentences(WeatherText.Caveat(result)),
            explainsNoVerdict ? "The study sets no criterion, so there is no verdict." : ""
        );
    }

    private static List<string> Findings(StudyResult result)
    {
        Estimate eens = result.Indices.EensMwhPerYear;
        if (eens.Value <= 0)
            return [];
        if (!eens.IsClearlyOver(0))
            return [TooSoonToSay];

        List<string> findings = [];
        if (result.Diagnosis is { } diagnosis)
        {
            findings.Add($"When: {TimeSection.Finding(diagnosis, eens.Value)}");
            findings.Add($"Why: {CauseSection.Finding(diagnosis, eens.Value)}");
        }
        if (PlaceSection.Finding(result) is { } place)
            findings.Add($"Where: {place}");
        if (RemedySection.Finding(result) is { } remedy)
            findings.Add($"What helps: {remedy}");
        findings.AddRange(AcSection.Findings(result));
        return findings;
    }
}

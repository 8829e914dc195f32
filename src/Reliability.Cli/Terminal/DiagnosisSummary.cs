using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.PlainText;

namespace Reliability.Cli.Terminal;

/// <summary>A few lines of each of the analyses that a study asked for.</summary>
internal static class DiagnosisSummary
{
    /// <summary>How many rows of each ranking are printed.</summary>
    private const int RowsShown = 3;

    public static List<string> Lines(StudyResult result) =>
        [
            .. PlaceTables.Tiers(result).ToLines(),
            .. Causes(result),
            .. KeyFigure.ToLines(SeverityAndCost(result)),
            .. Remedies(result),
            .. AcLimits(result),
            .. Curtailment(result),
        ];

    private static IEnumerable<string> Causes(StudyResult result)
    {
        if (result.Diagnosis is not { OutageSets: { } sets } diagnosis)
            return [];

        TextTable causes = RiskParts.Causes(diagnosis, result);
        TextTable worstSets = RiskParts.OutageSets(sets.Take(RowsShown), result);
        return [.. causes.ToLines(), .. worstSets.ToLines()];
    }

    private static IEnumerable<KeyFigure> SeverityAndCost(StudyResult result)
    {
        Severity? severity = result.Diagnosis?.Severity;
        if (severity is not null)
            yield return new("Loss-of-load days", Prose.Amount(severity.LossDaysPerYear), "days/yr");
        if (result.Diagnosis?.CostPerYear is { } cost)
            yield return new("Cost of lost load", Prose.Amount(cost), "a year");
        if (severity?.DamagePerYear is { } damage)
            yield return new("Damage", Prose.Amount(damage.Mean), "a year");
    }

    /// <summary>The best places for each kind of action, which is named on the first of its rows.</summary>
    private static IEnumerable<string> Remedies(StudyResult result)
    {
        List<string[]> rows = [];
        foreach (Remedy remedy in Remedy.Of(result))
        {
            string action = remedy.Action;
            string subject = remedy.Subject.ToLowerInvariant();
            foreach ((string name, Estimate saved) in remedy.Savings.Take(RowsShown))
            {
                rows.Add([action, $"{subject} {name}", Figures.Format(saved)]);
                action = "";
            }
        }
        return new TextTable(["What to fix first", "", Remedy.SavingHeading], rows).ToLines();
    }

    private static IEnumerable<string> AcLimits(StudyResult result)
    {
        if (result.Ac is not { } ac)
            return [];

        TextTable disconnected = AcTables.Disconnected(ac, result).Take(..RowsShown);
        TextTable support = AcTables.Support(ac, result).Take(..RowsShown);
        return [.. disconnected.ToLines(), .. support.ToLines()];
    }

    private static IEnumerable<string> Curtailment(StudyResult result)
    {
        if (result.Curtailment is not { } curtailment)
            return [];

        return
        [
            .. CurtailmentTables.Causes(curtailment).ToLines(),
            .. CurtailmentTables.Circuits(curtailment.Circuits.Take(RowsShown)).ToLines(),
            .. CurtailmentTables.Insecure(curtailment).ToLines(),
        ];
    }
}

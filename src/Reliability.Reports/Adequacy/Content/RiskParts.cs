using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>
/// Parts of the system's risk, such as months or causes, as the tables that the report and the terminal summary share.
/// </summary>
internal static class RiskParts
{
    private const double NegligibleShare = 1e-4;

    /// <summary>The EENS up to which a part is not worth a row.</summary>
    public static double NegligibleEens(StudyResult result) =>
        Math.Max(0, NegligibleShare * result.Indices.EensMwhPerYear.Value);

    /// <summary>Each part that is not negligible, with its share of the system's EENS; no rows if that is 0.</summary>
    public static TextTable Table(string heading, IEnumerable<RiskPart> parts, StudyResult result)
    {
        double systemEens = result.Indices.EensMwhPerYear.Value;
        double negligible = NegligibleEens(result);
        return TextTable
            .Of(parts.Where(part => systemEens > 0 && Math.Abs(part.EensMwhPerYear.Value) > negligible))
            .Column(heading, part => part.Name)
            .Column("Share", part => Prose.Share(part.EensMwhPerYear.Value, systemEens))
            .Column(IndexKind.Eens.Heading, part => part.EensMwhPerYear)
            .Column(IndexKind.Lole.Heading, part => part.LoleHoursPerYear)
            .Bars(part => part.EensMwhPerYear.Value)
            .Build();
    }

    public static TextTable Causes(Diagnosis diagnosis, StudyResult result) =>
        Table("Cause", diagnosis.ByCause, result);

    public static TextTable OutageSets(IEnumerable<OutageSet> sets, StudyResult result) =>
        Table("Out together", sets.Select(OutageSetParts.Of), result);
}

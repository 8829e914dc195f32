using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The tables of where and why load is lost, which the report and the terminal summary share.</summary>
internal static class RiskTables
{
    /// <summary>The EENS up to which a part is not worth a row.</summary>
    public static double Negligible(StudyResult result) => Math.Max(0, 1e-4 * result.Indices.EensMwhPerYear.Value);

    /// <summary>Some indices of each place, with a bar for its EENS.</summary>
    public static TextTable Places(
        string heading,
        IEnumerable<(string Name, AdequacyIndices Indices)> places,
        params IReadOnlyList<IndexKind> kinds
    ) =>
        TextTable.Of(
            places,
            [heading, .. kinds.Select(kind => kind.Heading)],
            place => [place.Name, .. kinds.Select(kind => kind.Format(place.Indices))],
            place => place.Indices.EensMwhPerYear.Value
        );

    public static TextTable Tiers(IEnumerable<TierResult> tiers, params IReadOnlyList<IndexKind> kinds) =>
        Places(
            "Load tier",
            tiers.Select((tier, at) => ($"{at + 1}: {Figures.Percent(tier.Share)} of load", tier.Indices)),
            kinds
        );

    /// <summary>Each part that is not negligible, with its share of the system's EENS; no rows if there is none.</summary>
    public static TextTable Parts(string heading, IEnumerable<RiskPart> parts, StudyResult result)
    {
        double whole = result.Indices.EensMwhPerYear.Value;
        return TextTable.Of(
            parts.Where(part => whole > 0 && Math.Abs(part.EensMwhPerYear.Value) > Negligible(result)),
            [heading, "Share", IndexKind.Eens.Heading, IndexKind.Lole.Heading],
            part =>
                [
                    part.Name,
                    Prose.Share(part.EensMwhPerYear.Value, whole),
                    Figures.Format(part.EensMwhPerYear),
                    Figures.Format(part.LoleHoursPerYear),
                ],
            part => part.EensMwhPerYear.Value
        );
    }
}

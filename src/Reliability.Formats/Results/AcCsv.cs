using Reliability.Studies.Results;
using Reliability.Studies.Settings;
using static Reliability.Formats.Tables.CsvText;

namespace Reliability.Formats.Results;

/// <summary>What an AC network model adds to a result, as CSV. Each is null for any other model.</summary>
internal static class AcCsv
{
    public static string? Limits(StudyResult result) =>
        result.Ac is not { } ac
            ? null
            : Table(
                [
                    "bus",
                    "limit",
                    .. WithError(IndexKind.Lole.Column),
                    .. WithError(IndexKind.Eens.Column),
                    .. WithError("epns_mw_per_limit"),
                ],
                ac.Limits.Select(
                    IEnumerable<string> (row) =>
                        [
                            Literal(row.Bus),
                            EnumNames.Of(row.Limit),
                            .. WithError(row.LoleHoursPerYear),
                            .. WithError(row.EensMwhPerYear),
                            .. WithError(row.EpnsMwPerLimit),
                        ]
                )
            );

    public static string? Support(StudyResult result) =>
        result.Ac is not { } ac
            ? null
            : Table(
                ["bus", "absorbs", .. WithError("epns_mw_per_mvar")],
                ac.Support.Select(
                    IEnumerable<string> (row) =>
                        [Literal(row.Bus), row.Absorbs ? "true" : "false", .. WithError(row.EpnsMwPerMvar)]
                )
            );

    public static string? Disconnected(StudyResult result) => DiagnosisCsv.Parts("bus", result.Ac?.Unsolvable.Buses);
}

using Reliability.Studies.Results;
using static Reliability.Formats.Tables.CsvText;

namespace Reliability.Formats.Results;

/// <summary>When and why load is lost, and the sensitivities, as CSV. Each is null if the result does not have it.</summary>
internal static class DiagnosisCsv
{
    private static readonly (string Column, Func<Sensitivity, Estimate?> Of)[] Derivatives =
    [
        ("lolp_per_unavailability", one => one.LolpPerUnavailability),
        ("epns_mw_per_unavailability", one => one.EpnsMwPerUnavailability),
        ("lolf_per_unavailability", one => one.LolfPerUnavailability),
        ("lolp_per_failure_rate", one => one.LolpPerFailureRate),
        ("epns_mw_per_failure_rate", one => one.EpnsMwPerFailureRate),
        ("lolf_per_failure_rate", one => one.LolfPerFailureRate),
        ("lolp_per_repair_rate", one => one.LolpPerRepairRate),
        ("epns_mw_per_repair_rate", one => one.EpnsMwPerRepairRate),
        ("lolf_per_repair_rate", one => one.LolfPerRepairRate),
        ("epns_mw_per_capacity_mw", one => one.EpnsMwPerCapacityMw),
        ("epns_mw_per_rating_mw", one => one.EpnsMwPerRatingMw),
    ];

    public static string? Months(StudyResult result) => Parts("month", result.Diagnosis?.ByMonth);

    public static string? Hours(StudyResult result) => Parts("hour", result.Diagnosis?.ByHour);

    public static string? Causes(StudyResult result) => Parts("cause", result.Diagnosis?.ByCause);

    public static string? OutageSets(StudyResult result) =>
        Parts("out", result.Diagnosis?.OutageSets?.Select(OutageSetParts.Of));

    public static string? BindingBranches(StudyResult result) => Parts("branch", result.Diagnosis?.BindingBranches);

    public static string? MonthsAndHours(StudyResult result) =>
        result.Diagnosis is not { } diagnosis
            ? null
            : Table(
                ["month", "hour", .. WithError(IndexKind.Eens.Column)],
                diagnosis.EensByMonthAndHour.SelectMany(
                    (hours, month) =>
                        hours.Select((eens, hour) => WithError(eens).Prepend(Number(hour)).Prepend(Number(month + 1)))
                )
            );

    public static string? Sensitivities(StudyResult result) =>
        result.Sensitivities is not { } all
            ? null
            : Table(
                [
                    "component",
                    "kind",
                    "unavailability",
                    .. Derivatives.SelectMany(derivative => WithError(derivative.Column)),
                ],
                all.Select(
                    IEnumerable<string> (one) =>
                        [
                            Literal(one.Component),
                            one.Kind,
                            Number(one.Unavailability),
                            .. Derivatives.SelectMany(derivative => WithError(derivative.Of(one))),
                        ]
                )
            );

    public static string? LoadSensitivities(StudyResult result) =>
        result.LoadSensitivities is not { } all
            ? null
            : Table(
                ["bus", .. WithError("epns_mw_per_load_mw")],
                all.Select(one => WithError(one.EpnsMwPerLoadMw).Prepend(Literal(one.Bus)))
            );

    public static string? CapSensitivities(StudyResult result) =>
        result.CapSensitivities is not [_, ..] all
            ? null
            : Table(
                ["plant", "pollutant", "cap_per_hour", .. WithError("epns_mw_per_cap")],
                all.Select(
                    IEnumerable<string> (one) =>
                        [
                            Literal(one.Plant),
                            Literal(one.Pollutant),
                            Number(one.CapPerHour),
                            .. WithError(one.EpnsMwPerCap),
                        ]
                )
            );

    public static string? Parts(string heading, IEnumerable<RiskPart>? parts) =>
        parts is null
            ? null
            : Table(
                [heading, .. WithError(IndexKind.Lole.Column), .. WithError(IndexKind.Eens.Column)],
                parts.Select(
                    IEnumerable<string> (part) =>
                        [Literal(part.Name), .. WithError(part.LoleHoursPerYear), .. WithError(part.EensMwhPerYear)]
                )
            );
}

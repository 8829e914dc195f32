using Reliability.Studies.Results;

namespace Reliability.Formats.Results;

/// <summary>
/// When and why load is lost, and the sensitivities, as CSV. Each is null if the result does not have it.
/// </summary>
internal static class DiagnosisCsv
{
    public static string? Months(StudyResult result) => Parts("month", result.Diagnosis?.ByMonth);

    public static string? Hours(StudyResult result) => Parts("hour", result.Diagnosis?.ByHour);

    public static string? Causes(StudyResult result) => Parts("cause", result.Diagnosis?.ByCause);

    public static string? OutageSets(StudyResult result) =>
        Parts("out", result.Diagnosis?.OutageSets?.Select(OutageSetParts.Of));

    public static string? BindingBranches(StudyResult result) => Parts("branch", result.Diagnosis?.BindingBranches);

    /// <summary>Months are numbered from 1, and hours of the day from 0.</summary>
    public static string? MonthsAndHours(StudyResult result)
    {
        if (result.Diagnosis is not { } diagnosis)
            return null;

        List<(int Month, int Hour, Estimate Eens)> rows = [];
        foreach ((int month, IReadOnlyList<Estimate> eensByHour) in diagnosis.EensByMonthAndHour.Index())
            rows.AddRange(eensByHour.Select((eens, hour) => (month + 1, hour, eens)));

        return new CsvLayout<(int Month, int Hour, Estimate Eens)>()
            .Number("month", row => row.Month)
            .Number("hour", row => row.Hour)
            .WithError(IndexKind.Eens.Column, row => row.Eens)
            .Write(rows);
    }

    public static string? Sensitivities(StudyResult result)
    {
        if (result.Sensitivities is not { } sensitivities)
            return null;
        return new CsvLayout<Sensitivity>()
            .UserText("component", row => row.Component)
            .Label("kind", row => row.Kind)
            .Number("unavailability", row => row.Unavailability)
            .WithError("lolp_per_unavailability", row => row.LolpPerUnavailability)
            .WithError("epns_mw_per_unavailability", row => row.EpnsMwPerUnavailability)
            .WithError("lolf_per_unavailability", row => row.LolfPerUnavailability)
            .WithError("lolp_per_failure_rate", row => row.LolpPerFailureRate)
            .WithError("epns_mw_per_failure_rate", row => row.EpnsMwPerFailureRate)
            .WithError("lolf_per_failure_rate", row => row.LolfPerFailureRate)
            .WithError("lolp_per_repair_rate", row => row.LolpPerRepairRate)
            .WithError("epns_mw_per_repair_rate", row => row.EpnsMwPerRepairRate)
            .WithError("lolf_per_repair_rate", row => row.LolfPerRepairRate)
            .WithError("epns_mw_per_capacity_mw", row => row.EpnsMwPerCapacityMw)
            .WithError("epns_mw_per_rating_mw", row => row.EpnsMwPerRatingMw)
            .Write(sensitivities);
    }

    public static string? LoadSensitivities(StudyResult result)
    {
        if (result.LoadSensitivities is not { } sensitivities)
            return null;
        return new CsvLayout<LoadSensitivity>()
            .UserText("bus", row => row.Bus)
            .WithError("epns_mw_per_load_mw", row => row.EpnsMwPerLoadMw)
            .Write(sensitivities);
    }

    public static string? CapSensitivities(StudyResult result)
    {
        if (result.CapSensitivities is not { Count: > 0 } sensitivities)
            return null;
        return new CsvLayout<CapSensitivity>()
            .UserText("plant", row => row.Plant)
            .UserText("pollutant", row => row.Pollutant)
            .Number("cap_per_hour", row => row.CapPerHour)
            .WithError("epns_mw_per_cap", row => row.EpnsMwPerCap)
            .Write(sensitivities);
    }

    /// <summary>The LOLE and EENS of each part of the risk, with its name under <paramref name="heading"/>.</summary>
    public static string? Parts(string heading, IEnumerable<RiskPart>? parts)
    {
        if (parts is null)
            return null;
        return new CsvLayout<RiskPart>()
            .UserText(heading, part => part.Name)
            .WithError(IndexKind.Lole.Column, part => part.LoleHoursPerYear)
            .WithError(IndexKind.Eens.Column, part => part.EensMwhPerYear)
            .Write(parts);
    }
}

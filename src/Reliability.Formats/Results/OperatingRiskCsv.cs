using Reliability.Formats.Tables;

namespace Reliability.Formats.Results;

/// <summary>A study of operating risk as CSV tables. One that would have no row is null, and is not written.</summary>
internal static class OperatingRiskCsv
{
    public static (string Name, Func<OperatingRiskResult, string?> Render)[] All { get; } =
    [
        ("operating-risk.csv", Hours),
        ("unit-dispatch.csv", UnitDispatch),
        ("response-risk.csv", ResponseRisks),
        ("dispatch-steps.csv", DispatchSteps),
        ("wind-drops.csv", WindDrops),
        ("wind-policies.csv", WindPolicies),
        ("insecure-states.csv", InsecureStates),
        ("past-practice.csv", PracticePoints),
    ];

    private static string? Hours(OperatingRiskResult result) =>
        new CsvLayout<OperatingHour>()
            .Number("load_mw", hour => hour.LoadMw)
            .Number("wind_mw", hour => hour.Wind?.OutputMw ?? 0)
            .Number("committed_units", hour => hour.CommittedUnits)
            .Number("regulating_margin_mw", hour => hour.RegulatingMarginMw)
            .Number("cgrr", hour => hour.Cgrr)
            .Number("cost_per_h", hour => hour.CostPerHour)
            .Number("extra_cost_per_h", hour => hour.ExtraCostPerHour)
            .Number("committed_mw", hour => hour.CommittedMw)
            .Number("unit_commitment_risk", hour => hour.UnitCommitmentRisk)
            .Number("response_risk", hour => hour.ResponseRisk)
            .Number("cgrr_wind_se", hour => hour.Wind?.CgrrStandardError)
            .Number("security_low", hour => hour.Security?.Risk.Low)
            .Number("security_high", hour => hour.Security?.Risk.High)
            .WithError("simulated_cgrr", hour => hour.Simulation?.Cgrr)
            .WriteByHour(result, hour => [hour]);

    private static string? UnitDispatch(OperatingRiskResult result) =>
        new CsvLayout<CommittedUnit>()
            .UserText("id", unit => unit.Id)
            .Number("capacity_mw", unit => unit.CapacityMw)
            .Number("output_mw", unit => unit.OutputMw)
            .Number("response_mw", unit => unit.ResponseMw)
            .Number("trip_probability", unit => unit.TripProbability)
            .Truth("covered", unit => unit.Covered)
            .WriteByHour(result, hour => hour.Units);

    private static string? ResponseRisks(OperatingRiskResult result) =>
        new CsvLayout<PickUpRisk>()
            .Number("pick_up_mw", point => point.PickUpMw)
            .Number("response_risk", point => point.Risk)
            .WriteByHour(result, hour => hour.ResponseRisks);

    private static string? DispatchSteps(OperatingRiskResult result) =>
        Schedules("step").WriteByHour(result, hour => hour.Steps);

    private static string? WindDrops(OperatingRiskResult result) =>
        new CsvLayout<WindDrop>()
            .Number("drop_mw", drop => drop.DropMw)
            .Number("probability", drop => drop.Probability)
            .Number("cgrr", drop => drop.Cgrr)
            .WriteByHour(result, hour => hour.Wind?.States);

    private static string? WindPolicies(OperatingRiskResult result) =>
        Schedules("policy").WriteByHour(result, hour => hour.Wind?.Policies);

    private static string? InsecureStates(OperatingRiskResult result) =>
        new CsvLayout<InsecureState>()
            .UserText("out", state => string.Join(';', state.Out))
            .Number("probability", state => state.Probability)
            .WriteByHour(result, hour => hour.Security?.Worst);

    private static string? PracticePoints(OperatingRiskResult result)
    {
        if (result.PastPractice?.Points is not { Count: > 0 } points)
            return null;
        return new CsvLayout<PracticePoint>()
            .Number("committed_units", point => point.CommittedUnits)
            .Number("load_mw", point => point.LoadMw)
            .Number("regulating_margin_mw", point => point.RegulatingMarginMw)
            .Number("cgrr", point => point.Cgrr)
            .Write(points);
    }

    private static CsvLayout<ScheduleSummary> Schedules(string nameHeading) =>
        new CsvLayout<ScheduleSummary>()
            .Label(nameHeading, schedule => schedule.Name)
            .Number("committed_units", schedule => schedule.CommittedUnits)
            .Number("regulating_margin_mw", schedule => schedule.RegulatingMarginMw)
            .Number("cgrr", schedule => schedule.Cgrr)
            .Number("cost_per_h", schedule => schedule.CostPerHour);

    /// <summary>The rows of all the hours in one table, each behind a first column that gives its hour.</summary>
    private static string? WriteByHour<TRow>(
        this CsvLayout<TRow> layout,
        OperatingRiskResult result,
        Func<OperatingHour, IEnumerable<TRow>?> rowsOf
    )
    {
        List<string[]> lines = [];
        foreach (OperatingHour hour in result.Hours)
        {
            foreach (TRow row in rowsOf(hour) ?? [])
                lines.Add([CsvText.Number(hour.Hour), .. layout.CellsOf(row)]);
        }
        return lines.Count == 0 ? null : CsvText.Table(["hour", .. layout.Headings], lines);
    }
}

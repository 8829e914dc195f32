using Reliability.Formats.Tables;

namespace Reliability.Formats.Results;

/// <summary>A study of operating risk as CSV tables. One that would have no row is not written.</summary>
internal static class OperatingRiskCsv
{
    private const string OfSchedule = "committed_units,regulating_margin_mw,cgrr,cost_per_h";

    public static (string Name, Func<OperatingRiskResult, string?> Render)[] All { get; } =
    [
        ByHour(
            "operating-risk.csv",
            $"load_mw,wind_mw,{OfSchedule},extra_cost_per_h,committed_mw,unit_commitment_risk,response_risk,cgrr_wind_se,security_low,security_high,simulated_cgrr,simulated_cgrr_se",
            hour =>
                [
                    Numbers(
                        hour.LoadMw,
                        hour.Wind?.OutputMw ?? 0,
                        hour.CommittedUnits,
                        hour.RegulatingMarginMw,
                        hour.Cgrr,
                        hour.CostPerHour,
                        hour.ExtraCostPerHour,
                        hour.CommittedMw,
                        hour.UnitCommitmentRisk,
                        hour.ResponseRisk,
                        hour.Wind?.CgrrStandardError,
                        hour.Security?.Risk.Low,
                        hour.Security?.Risk.High,
                        hour.Simulation?.Cgrr.Value,
                        hour.Simulation?.Cgrr.StandardError
                    ),
                ]
        ),
        ByHour("unit-dispatch.csv", "id,capacity_mw,output_mw,response_mw,trip_probability,covered", hour =>
            hour.Units.Select(
                string[] (unit) =>
                    [
                        CsvText.Literal(unit.Id),
                        .. Numbers(unit.CapacityMw, unit.OutputMw, unit.ResponseMw, unit.TripProbability),
                        unit.Covered ? "true" : "false",
                    ]
            )
        ),
        ByHour("response-risk.csv", "pick_up_mw,response_risk", hour =>
            hour.ResponseRisks.Select(point => Numbers(point.PickUpMw, point.Risk))
        ),
        ByHour("dispatch-steps.csv", $"step,{OfSchedule}", hour => hour.Steps?.Select(Cells)),
        ByHour("wind-drops.csv", "drop_mw,probability,cgrr", hour =>
            hour.Wind?.States.Select(state => Numbers(state.DropMw, state.Probability, state.Cgrr))
        ),
        ByHour("wind-policies.csv", $"policy,{OfSchedule}", hour => hour.Wind?.Policies.Select(Cells)),
        ByHour("insecure-states.csv", "out,probability", hour =>
            hour.Security?.Worst.Select(
                string[] (state) => [CsvText.Literal(string.Join(';', state.Out)), .. Numbers(state.Probability)]
            )
        ),
        ("past-practice.csv", result =>
            Table(
                "committed_units,load_mw,regulating_margin_mw,cgrr",
                [
                    .. result.PastPractice?.Points.Select(point =>
                        Numbers(point.CommittedUnits, point.LoadMw, point.RegulatingMarginMw, point.Cgrr)
                    )
                        ?? [],
                ]
            )
        ),
    ];

    private static (string, Func<OperatingRiskResult, string?>) ByHour(
        string name,
        string headings,
        Func<OperatingHour, IEnumerable<string[]>?> rows
    ) =>
        (name, result =>
            Table(
                $"hour,{headings}",
                [
                    .. result.Hours.SelectMany(
                        hour => rows(hour) ?? [],
                        string[] (hour, row) => [CsvText.Number(hour.Hour), .. row]
                    ),
                ]
            )
        );

    private static string? Table(string headings, string[][] rows) =>
        rows.Length == 0 ? null : CsvText.Table(headings.Split(','), rows);

    private static string[] Cells(ScheduleSummary schedule) =>
        [
            schedule.Name,
            .. Numbers(schedule.CommittedUnits, schedule.RegulatingMarginMw, schedule.Cgrr, schedule.CostPerHour),
        ];

    private static string[] Numbers(params double?[] values) => Array.ConvertAll(values, CsvText.Number);
}

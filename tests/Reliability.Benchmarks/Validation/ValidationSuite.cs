using Reliability.Benchmarks.Support;
using Reliability.Reports.PlainText;
using Reliability.Tests.Support;

namespace Reliability.Benchmarks.Validation;

/// <summary>Our indices beside the independent values, and our side of Ben-Idris's tables.</summary>
internal static class ValidationSuite
{
    private static readonly StudySettings Peak = new() { LoadShape = LoadShape.ConstantPeak, Cov = 0.002 };

    // One unit for each row of Tables 6.8 to 6.10.
    private static readonly string[] Units = ["G22", "G23", "G32", "G12", "G30", "G20", "G21", "G9", "G7", "G3"];

    public static async Task RunAsync(Bench bench)
    {
        if (bench.Wants("independent"))
            await CompareWithIndependentAsync();
        if (!bench.Wants("ben-idris"))
            return;

        Bench.Table("At constant peak load", "case", "LOLP", "EPNS", "LOLF");
        (string Name, Study Study)[] cases =
        [
            ("RTS", Bench.Load("rts79", Peak)),
            ("MRTS", Bench.Load("rts79", Peak with { LoadScale = 1.8, CapacityScale = 2 })),
            ("RTS with emission caps", StudyFile.Load("samples/emissions") with { Settings = Peak }),
        ];
        foreach ((string name, Study study) in cases)
        {
            AdequacyIndices found = (await StudyRunner.RunAsync(study)).Indices;
            Bench.Row(
                name,
                Figures.Format(found.Lolp),
                Figures.Format(found.EpnsMw),
                Figures.Format(found.LolfPerYear)
            );
        }

        StudyResult result = await StudyRunner.RunAsync(Bench.Load("rts79", Peak with { Sensitivities = true }));
        Derivatives(result, "LOLP", row =>
            [(row.LolpPerUnavailability, 1e2), (row.LolpPerFailureRate, 1e4), (row.LolpPerRepairRate, 1e4)]
        );
        Derivatives(result, "LOLF", row =>
            [(row.LolfPerUnavailability, 1), (row.LolfPerFailureRate, 1e2), (row.LolfPerRepairRate, 1e4)]
        );
        Derivatives(result, "EPNS", row =>
            [(row.EpnsMwPerUnavailability, 1), (row.EpnsMwPerFailureRate, 1e2), (row.EpnsMwPerRepairRate, 1e4)]
        );
    }

    private static async Task CompareWithIndependentAsync()
    {
        Bench.Table(
            "By auto, to a COV of 0.2 %",
            "case",
            "LOLE",
            "independent",
            "EENS",
            "independent",
            "LOLF",
            "independent",
            "largest gap"
        );
        foreach (ReferenceCase row in ReferenceCase.All)
        {
            AdequacyIndices found = (
                await StudyRunner.RunAsync(Bench.Load(row.System, row.Settings with { Cov = 0.002 }))
            ).Indices;
            Estimate[] cells =
            [
                found.LoleHoursPerYear,
                row.Lole,
                found.EensMwhPerYear,
                row.Eens,
                found.LolfPerYear,
                row.Lolf,
            ];
            Bench.Row([
                row.Name,
                .. cells.Select(Figures.Format),
                row.Lole.StandardError > 0 ? $"{row.Deviations(found).Max(Math.Abs):F1}" : "",
            ]);
        }
    }

    private static void Derivatives(
        StudyResult result,
        string index,
        Func<Sensitivity, (Estimate? Slope, double Scale)[]> columns
    )
    {
        Bench.Table(
            $"Derivatives of {index}, scaled as in Ben-Idris's tables",
            "unit",
            "by u",
            "by the failure rate",
            "by the repair rate"
        );
        foreach (Sensitivity row in Units.Select(unit => result.Sensitivities!.Single(row => row.Component == unit)))
            Bench.Row([
                row.Component,
                .. columns(row)
                    .Select(cell =>
                        Figures.Format(new(cell.Scale * cell.Slope!.Value, cell.Scale * cell.Slope.StandardError))
                    ),
            ]);
    }
}

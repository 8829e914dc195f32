using Reliability.Formats.Tables;

namespace Reliability.Formats.Results;

/// <summary>The three rankings of critical states as one CSV table.</summary>
internal static class CriticalStatesCsv
{
    public static string Of(CriticalStatesResult result) =>
        CsvText.Table(
            [
                "ranking",
                "rank",
                "out",
                "combinations",
                "probability",
                "shed_mw",
                "lole_h_per_year",
                "eens_mwh_per_year",
            ],
            [
                .. Rows("energy", result.MostEnergy),
                .. Rows("probability", result.MostProbable),
                .. Rows("shed", result.MostShed),
            ]
        );

    private static IEnumerable<string[]> Rows(string ranking, IEnumerable<CriticalState> states) =>
        states.Select(
            string[] (state, index) =>
                [
                    ranking,
                    CsvText.Number(index + 1),
                    CsvText.Literal(string.Join(';', state.Out)),
                    .. new double?[]
                    {
                        state.Combinations,
                        state.Probability,
                        state.ShedMw,
                        state.LoleHoursPerYear,
                        state.EensMwhPerYear,
                    }.Select(CsvText.Number),
                ]
        );
}

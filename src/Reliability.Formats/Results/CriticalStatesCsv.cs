namespace Reliability.Formats.Results;

/// <summary>The three rankings of critical states as one CSV table.</summary>
internal static class CriticalStatesCsv
{
    public static string Of(CriticalStatesResult result)
    {
        RankedState[] rows =
        [
            .. Rank("energy", result.MostEnergy),
            .. Rank("probability", result.MostProbable),
            .. Rank("shed", result.MostShed),
        ];
        return new CsvLayout<RankedState>()
            .Label("ranking", row => row.Ranking)
            .Number("rank", row => row.Rank)
            .UserText("out", row => string.Join(';', row.State.Out))
            .Number("combinations", row => row.State.Combinations)
            .Number("probability", row => row.State.Probability)
            .Number("shed_mw", row => row.State.ShedMw)
            .Number("lole_h_per_year", row => row.State.LoleHoursPerYear)
            .Number("eens_mwh_per_year", row => row.State.EensMwhPerYear)
            .Write(rows);
    }

    private static IEnumerable<RankedState> Rank(string ranking, IEnumerable<CriticalState> states) =>
        states.Select((state, at) => new RankedState(ranking, at + 1, state));

    private sealed record RankedState(string Ranking, int Rank, CriticalState State);
}

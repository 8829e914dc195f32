using Reliability.Studies.Results;

namespace Reliability.Formats.Results;

/// <summary>Curtailment as CSV. Each is null if the result does not have it.</summary>
internal static class CurtailmentCsv
{
    public static string? Causes(StudyResult result)
    {
        if (result.Curtailment is not { } curtailment)
            return null;

        List<(string Cause, SpellIndices Spells)> rows =
        [
            .. CurtailmentRows.Of(curtailment).Select(row => (row.Key, row.Spells)),
        ];
        if (curtailment.Insecure is { } insecure)
            rows.Add(("insecure", insecure));

        return new CsvLayout<(string Cause, SpellIndices Spells)>()
            .Label("cause", row => row.Cause)
            .WithError("probability", row => row.Spells.Probability)
            .WithError("hours_per_year", row => row.Spells.HoursPerYear)
            .WithError("energy_mwh_per_year", row => row.Spells.EnergyMwhPerYear)
            .WithError("mean_mw", row => row.Spells.MeanMw)
            .WithError("events_per_year", row => row.Spells.EventsPerYear)
            .WithError("duration_hours", row => row.Spells.DurationHours)
            .Write(rows);
    }

    public static string? Circuits(StudyResult result)
    {
        if (result.Curtailment is not { } curtailment)
            return null;
        return new CsvLayout<CurtailingCircuit>()
            .UserText("branch", circuit => circuit.Branch)
            .WithError("hours_per_year", circuit => circuit.HoursPerYear)
            .WithError("energy_mwh_per_year", circuit => circuit.EnergyMwhPerYear)
            .Write(curtailment.Circuits);
    }
}

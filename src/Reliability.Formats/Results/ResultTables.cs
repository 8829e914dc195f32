using Reliability.Formats.Sources;
using static Reliability.Formats.Results.FileRenderer;

namespace Reliability.Formats.Results;

/// <summary>The CSV tables that a result can have.</summary>
internal static class ResultTables
{
    /// <summary>No name is that of an input table, so a study's own folder can take its results.</summary>
    public static IReadOnlyList<FileRenderer> All { get; } =
    [
        For<StudyResult>("system-indices.csv", IndicesCsv.System),
        For<StudyResult>("bus-indices.csv", IndicesCsv.Buses),
        For<StudyResult>("area-indices.csv", IndicesCsv.Areas),
        For<StudyResult>("weather-year-indices.csv", IndicesCsv.WeatherYears),
        For<StudyResult>("weather-uncertainty.csv", IndicesCsv.WeatherUncertainty),
        For<StudyResult>("risk-by-month.csv", DiagnosisCsv.Months),
        For<StudyResult>("risk-by-hour.csv", DiagnosisCsv.Hours),
        For<StudyResult>("risk-by-month-and-hour.csv", DiagnosisCsv.MonthsAndHours),
        For<StudyResult>("risk-by-cause.csv", DiagnosisCsv.Causes),
        For<StudyResult>("outage-sets.csv", DiagnosisCsv.OutageSets),
        For<StudyResult>("binding-branches.csv", DiagnosisCsv.BindingBranches),
        For<StudyResult>("sensitivities.csv", DiagnosisCsv.Sensitivities),
        For<StudyResult>("load-sensitivities.csv", DiagnosisCsv.LoadSensitivities),
        For<StudyResult>("cap-sensitivities.csv", DiagnosisCsv.CapSensitivities),
        For<StudyResult>("curtailment.csv", CurtailmentCsv.Causes),
        For<StudyResult>("curtailment-by-circuit.csv", CurtailmentCsv.Circuits),
        For<StudyResult>("ac-limits.csv", AcCsv.Limits),
        For<StudyResult>("reactive-support.csv", AcCsv.Support),
        For<StudyResult>("disconnected-buses.csv", AcCsv.Disconnected),
        For<StudyResult>("sweep.csv", SweepCsv),
        For<CriticalStatesResult>("critical-states.csv", CriticalStatesCsv.Of),
        .. OperatingRiskCsv.All.Select(table => For(table.Name, table.Render)),
    ];

    public static bool IsNameOfResult(string name) =>
        name == StandardNames.Result || All.Any(table => table.Name == name);

    private static string? SweepCsv(StudyResult result) =>
        result.Sweep is { Count: > 0 } rows ? IndicesCsv.Sweep(rows) : null;
}

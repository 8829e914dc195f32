using System.Text;
using Reliability.Formats.Results;
using Reliability.Formats.Sources;
using Reliability.Reports.Adequacy;
using Reliability.Reports.CriticalStates;
using Reliability.Reports.Operating;

namespace Reliability.Library.Results;

/// <summary>The files that a result can have, and what each holds.</summary>
internal static class ResultContents
{
    // No name is that of an input table, so a study's own folder can take its results.
    // result.json is last: whoever sees a new one can rely on the others.
    private static readonly FileRenderer[] Files =
    [
        For<StudyResult>("system-indices.csv", IndicesCsv.System),
        For<StudyResult>("bus-indices.csv", IndicesCsv.Buses),
        For<StudyResult>("area-indices.csv", IndicesCsv.Areas),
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
        For<StudyResult>("report.html", AdequacyReport.Render),
        For<CriticalStatesResult>("critical-states.csv", CriticalStatesCsv.Of),
        For<CriticalStatesResult>("report.html", CriticalStatesReport.Render),
        .. OperatingRiskCsv.All.Select(table => For(table.Name, table.Render)),
        For<OperatingRiskResult>("report.html", OperatingRiskReport.Render),
        new(StandardNames.Result, ResultJson.Write),
    ];

    /// <summary>The name of every file that a result of any kind can have.</summary>
    public static IEnumerable<string> AllNames => Files.Select(file => file.Name);

    /// <summary>The files in UTF-8, in the order in which to store them.</summary>
    public static IReadOnlyList<(string Name, byte[] Content)> Render(AnyResult result)
    {
        List<(string Name, byte[] Content)> rendered = [];
        foreach (FileRenderer file in Files)
        {
            if (file.Render(result) is string text)
                rendered.Add((file.Name, Encoding.UTF8.GetBytes(text)));
        }
        return rendered;
    }

    /// <summary>A file that only results of one type have.</summary>
    private static FileRenderer For<TResult>(string name, Func<TResult, string?> render)
        where TResult : AnyResult => new(name, result => result is TResult own ? render(own) : null);

    private static string? SweepCsv(StudyResult result) =>
        result.Sweep is { Count: > 0 } rows ? IndicesCsv.Sweep(rows) : null;
}

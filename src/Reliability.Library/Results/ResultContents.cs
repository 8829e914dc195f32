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
    // result.json is last: whoever sees a new one can rely on the others.
    private static readonly FileRenderer[] Files =
    [
        .. ResultTables.All,
        FileRenderer.For<StudyResult>(StandardNames.Report, AdequacyReport.Render),
        FileRenderer.For<CriticalStatesResult>(StandardNames.Report, CriticalStatesReport.Render),
        FileRenderer.For<OperatingRiskResult>(StandardNames.Report, OperatingRiskReport.Render),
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
}

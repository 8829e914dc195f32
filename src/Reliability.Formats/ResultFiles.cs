using System.Text;
using System.Text.Json;
using System.Text.Json.Serialization.Metadata;
using Reliability.Formats.Output;
using Reliability.Reports;
using Reliability.Reports.Operating;

namespace Reliability;

/// <summary>Turns a result into result.json, CSV tables and report.html, and result.json back into a result.</summary>
public static class ResultFiles
{
    internal const string JsonName = "result.json";

    // No name is that of an input table, so a study's own folder can take its results.
    // result.json is last: whoever sees a new one can rely on the others.
    private static readonly (string Name, Func<AnyResult, string?> Render)[] Files =
    [
        For<StudyResult>("system-indices.csv", ResultTables.System),
        For<StudyResult>("bus-indices.csv", ResultTables.Buses),
        For<StudyResult>("area-indices.csv", ResultTables.Areas),
        For<StudyResult>("risk-by-month.csv", DiagnosisTables.Months),
        For<StudyResult>("risk-by-hour.csv", DiagnosisTables.Hours),
        For<StudyResult>("risk-by-month-and-hour.csv", DiagnosisTables.MonthsAndHours),
        For<StudyResult>("risk-by-cause.csv", DiagnosisTables.Causes),
        For<StudyResult>("outage-sets.csv", DiagnosisTables.OutageSets),
        For<StudyResult>("binding-branches.csv", DiagnosisTables.BindingBranches),
        For<StudyResult>("sensitivities.csv", DiagnosisTables.Sensitivities),
        For<StudyResult>("load-sensitivities.csv", DiagnosisTables.LoadSensitivities),
        For<StudyResult>("cap-sensitivities.csv", DiagnosisTables.CapSensitivities),
        For<StudyResult>("curtailment.csv", CurtailmentFiles.Causes),
        For<StudyResult>("curtailment-by-circuit.csv", CurtailmentFiles.Circuits),
        For<StudyResult>("ac-limits.csv", AcFiles.Limits),
        For<StudyResult>("reactive-support.csv", AcFiles.Support),
        For<StudyResult>("disconnected-buses.csv", AcFiles.Disconnected),
        For<StudyResult>("sweep.csv", result => result.Sweep is [_, ..] rows ? ResultTables.Sweep(rows) : null),
        For<StudyResult>("report.html", HtmlReport.Render),
        For<CriticalStatesResult>("critical-states.csv", CriticalStateTable.Of),
        For<CriticalStatesResult>("report.html", CriticalStatesReport.Render),
        .. OperatingRiskTables.All.Select(table => For(table.Name, table.Render)),
        For<OperatingRiskResult>("report.html", OperatingRiskReport.Render),
        (JsonName, ToJson),
    ];

    private static readonly Dictionary<StudyKind, JsonTypeInfo> Types = new()
    {
        [StudyKind.Adequacy] = ResultJson.Default.StudyResult,
        [StudyKind.CriticalStates] = ResultJson.Default.CriticalStatesResult,
        [StudyKind.OperatingRisk] = ResultJson.Default.OperatingRiskResult,
    };

    /// <summary>The text of result.json.</summary>
    public static string ToJson(AnyResult result) =>
        JsonSerializer.Serialize(result, result.GetType(), ResultJson.Default) + "\n";

    /// <summary>Reads the text of an adequacy study's result.json.</summary>
    /// <exception cref="JsonException">The text is not a result, or is one of another kind or format version.</exception>
    public static StudyResult FromJson(string json) =>
        AnyFromJson(json) switch
        {
            StudyResult adequacy => adequacy,
            AnyResult other => throw new JsonException(
                $"This is a result of the kind {EnumNames.Of(other.Kind)}, which has no adequacy indices."
            ),
        };

    /// <summary>Reads the text of result.json, whatever its kind.</summary>
    /// <exception cref="JsonException">The text is not a result, or is one of another format version.</exception>
    public static AnyResult AnyFromJson(string json) =>
        JsonSerializer.Deserialize(json, ResultJson.Default.ResultHeader) is { FormatVersion: 1 } header
        && Types.TryGetValue(header.Kind, out JsonTypeInfo? type)
            ? WithLists((AnyResult)JsonSerializer.Deserialize(json, type)!)
            : throw new JsonException("This is not a result of format version 1.");

    /// <summary>Writes every file into the folder, which is created if need be, and removes those that only an earlier result had. No file is ever seen half-written.</summary>
    public static void Write(AnyResult result, string folder)
    {
        IReadOnlyList<(string Name, byte[] Content)> files = Render(result);
        Directory.CreateDirectory(folder);
        string[] aside = [.. files.Select(_ => PathAside(folder))];
        try
        {
            for (int i = 0; i < files.Count; i++)
                File.WriteAllBytes(aside[i], files[i].Content);
            foreach (string stale in Files.Select(file => file.Name).Except(files.Select(file => file.Name)))
                File.Delete(Path.Combine(folder, stale));
            for (int i = 0; i < files.Count; i++)
                File.Move(aside[i], Path.Combine(folder, files[i].Name), overwrite: true);
        }
        finally
        {
            Array.ForEach(aside, File.Delete);
        }
    }

    /// <summary>The files in UTF-8, in the order in which to store them.</summary>
    internal static IReadOnlyList<(string Name, byte[] Content)> Render(AnyResult result) =>
        [
            .. from file in Files
            let text = file.Render(result)
            where text is not null
            select (file.Name, Encoding.UTF8.GetBytes(text)),
        ];

    /// <summary>Creates the folder, and throws now what <see cref="Write"/> would throw after a long run.</summary>
    internal static void CheckWritable(string folder)
    {
        CheckFolder(folder);
        foreach (string path in Files.Select(file => Path.Combine(folder, file.Name)).Where(Path.Exists))
            File.OpenWrite(path).Dispose();
    }

    /// <summary>Creates the folder, and throws if no file can be made in it.</summary>
    internal static void CheckFolder(string folder)
    {
        Directory.CreateDirectory(folder);
        File.Create(PathAside(folder), 1, FileOptions.DeleteOnClose).Dispose();
    }

    // The deserializer skips the initializers of absent fields.
    private static AnyResult WithLists(AnyResult result) =>
        result is StudyResult adequacy
            ? adequacy with
            {
                Criteria = adequacy.Criteria ?? [],
                Areas = adequacy.Areas ?? [],
            }
            : result;

    /// <summary>A file that only results of one type have.</summary>
    private static (string, Func<AnyResult, string?>) For<T>(string name, Func<T, string?> render)
        where T : AnyResult => (name, result => result is T own ? render(own) : null);

    private static string PathAside(string folder) => Path.Combine(folder, $".{Guid.NewGuid():N}.tmp");
}

using System.Collections.Immutable;
using System.Text.Json;
using Reliability.Core.Model;
using Reliability.Formats.Json;
using Reliability.Formats.Networks;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.SystemTables;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.Tables.Finding;
using Reliability.Formats.Tables.Workbooks;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.StudyReading;

/// <summary>Reads and checks a whole study from any source.</summary>
/// <param name="source">The study's files.</param>
/// <param name="overrides">Settings that win over the file's.</param>
/// <param name="needsOutages">False for a use that draws no outages.</param>
/// <param name="findings">May hold earlier problems.</param>
internal sealed class StudyReader(
    IFileSource source,
    IReadOnlyList<SettingValue> overrides,
    bool needsOutages,
    Findings findings
)
{
    public const int FormatVersion = 1;

    /// <summary>The keys at the top of a study file.</summary>
    public static IReadOnlyList<string> Keys { get; } =
    [
        "$schema",
        "formatVersion",
        "name",
        "source",
        "baseMva",
        "settings",
        "sweep",
        "criteria",
        "tables",
        "warnings",
        "output",
    ];

    /// <summary>The keys of its "output".</summary>
    public static IReadOnlyList<string> OutputKeys { get; } = ["folder", "json"];

    /// <summary>Is shown the settings, still unchecked, before the tables are read.</summary>
    public Action<StudySettings>? ShowSettings { get; init; }

    /// <summary>Null for a study that has no files.</summary>
    public UnreadFiles? Unread { get; init; }

    /// <exception cref="InvalidStudyException">Lists every problem.</exception>
    public StudyInput Read(StudyStart start)
    {
        JsonItem? root = start.StudyFile is null ? null : ReadRoot(start.StudyFile);
        JsonItem? output = root?["output"]?.AsObject(OutputKeys, findings);
        string? outputFolder = ReadFolder(output?["folder"]);
        bool printJson = ReadFlag(output?["json"]);
        string? name = root?["name"]?.AsText(findings);
        SettingsReader settings = new(root?["settings"], root?["sweep"], overrides, findings);
        ShowSettings?.Invoke(settings.Common);

        (PowerSystem system, SystemNotes notes) = ReadSystem(root, start, settings);
        Unread?.Report(findings);
        settings.Check(findings.HasProblems ? null : system);
        ImmutableArray<Criterion> criteria = ReadCriteria(root?["criteria"]);
        if (needsOutages && !findings.HasProblems)
            SystemChecks.RequireOutages(system, notes, settings.Runs, findings);
        StopAtProblems();

        SystemChecks.WarnOfNetwork(system, settings.Runs, findings);
        Study study = new(string.IsNullOrEmpty(name) ? start.DefaultName : name, system)
        {
            Settings = settings.Runs[0],
            Sweep = settings.Sweep,
            Criteria = criteria,
            Warnings = findings.Warnings,
        };
        settings.CheckRuns(study);
        StopAtProblems();

        return new StudyInput(study)
        {
            OutputFolder = outputFolder,
            PrintJson = printJson,
            Notes = notes,
            GivenSettings = settings.Given,
            GivenSweep = root?["sweep"],
        };
    }

    private void StopAtProblems()
    {
        if (findings.HasProblems)
            throw findings.ToException();
    }

    /// <summary>Throws at once where the rest of the file cannot be understood.</summary>
    private JsonItem ReadRoot(string file)
    {
        string text = source.ReadText(file, findings) ?? throw findings.ToException();
        JsonItem root = JsonParser.Parse(text, file, findings) ?? throw findings.ToException();
        if (root.IsObject)
            CheckVersion(root);
        return root.AsObject(Keys, findings) ?? throw findings.ToException();
    }

    /// <summary>Throws at once for a later version, whose keys may mean anything.</summary>
    private void CheckVersion(JsonItem root)
    {
        JsonItem? version = root["formatVersion"];
        double? number = version is null ? null : NumberText.Parse(version.Text, '.', out _);
        if (version is not null && number > FormatVersion)
        {
            findings.Reject(
                version.Place,
                $"the file is of version {version.Text}, and this program reads version {FormatVersion}. "
                    + "Update the program."
            );
            throw findings.ToException();
        }

        if (number != FormatVersion)
        {
            InputPlace place = (version ?? root).Place with { Key = null };
            findings.Reject(place, $"a study file needs \"formatVersion\": {FormatVersion}.");
        }
    }

    private (PowerSystem System, SystemNotes Notes) ReadSystem(
        JsonItem? root,
        StudyStart start,
        SettingsReader settings
    )
    {
        IFileSource files = settings.CodePage is { } codePage ? new CodePageSource(source, codePage) : source;

        // The source is either a workbook of tables, or a network file or folder that the tables add to.
        JsonItem? sourceItem = root?["source"];
        string? sourceName = start.Source;
        if (sourceItem is not null)
            sourceName = sourceItem.AsText(findings) ?? throw findings.ToException();
        bool isWorkbook = sourceName is not null && (start.IsWorkbook || Workbook.IsWorkbookFile(sourceName));
        string? network = isWorkbook ? null : sourceName;

        // The study file's own warnings and those of the import cannot be told from the system, so the notes keep them.
        ReadWarnings(root?["warnings"]);
        ImportedSystem? imported = network is null ? null : Import(files, network, sourceItem);
        ImmutableArray<string> earlyWarnings = findings.Warnings;
        Unread?.AccountFor(imported?.Files ?? []);

        string[] tableNames = [.. SystemReader.Schemas.Select(schema => schema.Name)];
        using TableFinder tables = new(files, root?["tables"]?.AsObject(tableNames, findings), findings)
        {
            WorkbookFile = isWorkbook ? sourceName : null,
            LooksForFiles = start.LooksForFiles,
            SourceFiles = imported?.Files ?? [],
        };
        string? networkTitle = network is "" or "." ? start.DefaultName : network;
        SystemReader reader = new(tables, imported, networkTitle, findings);
        (PowerSystem system, SystemNotes notes) = reader.Read(settings.TypicalOutages, settings.SeriesOptions);

        system = WithBaseMva(system, root?["baseMva"], network);
        notes = notes with { Assumptions = [.. earlyWarnings, .. notes.Assumptions] };
        return (system, notes);
    }

    /// <summary>Throws at once if the network cannot be read, since the tables refer to it.</summary>
    private ImportedSystem Import(IFileSource files, string network, JsonItem? sourceItem)
    {
        if (NetworkFiles.IsNetworkFile(network) || NetworkFiles.IsNetworkFolder(files, network))
            return NetworkFiles.Read(files, network, findings) ?? throw findings.ToException();

        findings.Reject(
            sourceItem?.Place ?? new InputPlace(network),
            $"{Spelling.Quote(network)} is not a network file (.m, .mat or .raw), "
                + "an RTS-GMLC folder or a workbook."
        );
        throw findings.ToException();
    }

    /// <summary>The system with the study file's base, which may not differ from that of an imported network.</summary>
    private PowerSystem WithBaseMva(PowerSystem system, JsonItem? item, string? network)
    {
        if (item is null || ReadPositive(item) is not { } baseMva)
            return system;
        if (network is not null && baseMva != system.BaseMva)
            findings.Reject(item.Place, Invariant($"{network} has its own base, of {system.BaseMva} MVA."));
        return system with { BaseMva = baseMva };
    }

    private void ReadWarnings(JsonItem? list)
    {
        if (list is null)
            return;
        if (!list.IsArray)
        {
            findings.Reject(list.Place, "expected a list of sentences, in [ ].");
            return;
        }

        foreach (JsonItem item in list.Children)
        {
            if (item.AsText(findings) is { } warning)
                findings.Warn(default, warning);
        }
    }

    private ImmutableArray<Criterion> ReadCriteria(JsonItem? section)
    {
        JsonItem? limits = section?.AsObject(Criterion.Indices, findings);
        List<Criterion> criteria = [];
        foreach (string index in Criterion.Indices)
        {
            if (limits?[index] is { } item && ReadPositive(item) is { } limit)
                criteria.Add(new Criterion(index, limit));
        }
        return [.. criteria];
    }

    private string? ReadFolder(JsonItem? item)
    {
        string? folder = item?.AsText(findings);
        if (item is not null && folder is not null && folder.Contains('\0'))
            findings.Reject(item.Place, $"{Spelling.Quote(folder)} cannot be the name of a folder.");
        return folder;
    }

    /// <summary>False if it is absent.</summary>
    private bool ReadFlag(JsonItem? item)
    {
        if (item is null)
            return false;
        if (item.Token is not (JsonTokenType.True or JsonTokenType.False))
            findings.Reject(item.Place, "expected true or false.");
        return item.Token == JsonTokenType.True;
    }

    /// <summary>Null for what is no number. One that is out of range is reported, and still returned.</summary>
    private double? ReadPositive(JsonItem item)
    {
        if (item.AsText(findings) is not { } text)
            return null;

        double? value = NumberText.Parse(text, '.', out _);
        if (value is not (> 0 and <= InputLimits.MostMw))
            findings.Reject(item.Place, $"{Spelling.Quote(text)} is not a number above 0 and at most 1e9.");
        return value;
    }
}

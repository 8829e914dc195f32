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
using Reliability.Formats.SystemTables.Operating;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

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

    public static IReadOnlyList<string> OutputKeys { get; } = ["folder", "json"];

    /// <exception cref="InvalidStudyException">Lists every problem.</exception>
    public StudyInput Read(StudyStart start)
    {
        JsonItem? root = start.StudyFile is null ? null : ReadRoot(start.StudyFile);
        JsonItem? output = root?["output"]?.AsObject(OutputKeys, findings);
        string? folder = output?["folder"]?.AsText(findings);
        bool printJson = ReadFlag(output?["json"]);
        string name = root?["name"]?.AsText(findings) is { Length: > 0 } given ? given : start.DefaultName;
        SettingsReader settings = new(root?["settings"], root?["sweep"], overrides, findings);

        (PowerSystem system, SystemNotes notes) = ReadSystem(root, start, settings);
        settings.Check(findings.HasProblems ? null : system);
        ImmutableArray<Criterion> criteria = [.. ReadCriteria(root?["criteria"])];
        if (needsOutages && !findings.HasProblems)
            SystemChecks.RequireOutages(
                OperatingTable.WithNeededOutages(notes, system, settings.Runs[0]),
                settings.Runs,
                findings
            );
        if (findings.HasProblems)
            throw findings.ToException();

        SystemChecks.WarnOfNetwork(system, settings.Runs, findings);
        Study study = new(name, system)
        {
            Settings = settings.Runs[0],
            Sweep = settings.Sweep,
            Criteria = criteria,
            Warnings = findings.Warnings,
        };
        settings.CheckRuns(study);
        return findings.HasProblems
            ? throw findings.ToException()
            : new(study, folder, printJson, notes, settings.Given) { GivenSweep = root?["sweep"] };
    }

    private (PowerSystem, SystemNotes) ReadSystem(JsonItem? root, StudyStart start, SettingsReader settings)
    {
        IFileSource files = settings.CodePage is { } codePage ? new CodePageSource(source, codePage) : source;
        string? origin = root?["source"] is { } named
            ? named.AsText(findings) ?? throw findings.ToException()
            : start.Source;
        (string? workbook, string? network) =
            origin is not null && (start.IsWorkbook || Workbook.IsWorkbookFile(origin))
                ? (origin, null)
                : (default(string), origin);

        ReadWarnings(root?["warnings"]);
        ImportedSystem? imported = network is null
            ? null
            : Import(files, network, root?["source"]?.Place ?? new InputPlace(network)) ?? throw findings.ToException();
        ImmutableArray<string> assumed = findings.Warnings;

        JsonItem? given = root?["tables"]?.AsObject([.. SystemReader.Schemas.Select(schema => schema.Name)], findings);
        using TableFinder tables = new(files, given, findings)
        {
            WorkbookFile = workbook,
            LooksForFiles = start.LooksForFiles,
            SourceFiles = imported?.Files ?? [],
        };
        (PowerSystem system, SystemNotes notes) = new SystemReader(
            tables,
            imported,
            network is "" or "." ? start.DefaultName : network,
            findings
        ).Read(settings.TypicalOutages);

        double? baseMva = ReadPositive(root?["baseMva"]);
        if (imported is not null && baseMva is not null && baseMva != system.BaseMva)
            findings.Reject(
                root!["baseMva"]!.Place,
                FormattableString.Invariant($"{network} has its own base, of {system.BaseMva} MVA.")
            );
        return (
            system with
            {
                BaseMva = baseMva ?? system.BaseMva,
            },
            notes with
            {
                Assumptions = [.. assumed, .. notes.Assumptions],
            }
        );
    }

    private ImportedSystem? Import(IFileSource files, string name, InputPlace place)
    {
        if (NetworkFiles.IsNetworkFile(name) || NetworkFiles.IsNetworkFolder(files, name))
            return NetworkFiles.Read(files, name, findings);
        findings.Reject(
            place,
            $"{Spelling.Quote(name)} is not a network file (.m or .raw), an RTS-GMLC folder or a workbook (.xlsx)."
        );
        return null;
    }

    private void ReadWarnings(JsonItem? list)
    {
        if (list is { IsArray: false })
            findings.Reject(list.Place, "expected a list of sentences, in [ ].");
        foreach (
            string warning in (list is { IsArray: true } ? list.Children : [])
                .Select(item => item.AsText(findings))
                .OfType<string>()
        )
            findings.Warn(default, warning);
    }

    /// <summary>Throws at once where the rest of the file cannot be understood.</summary>
    private JsonItem ReadRoot(string file)
    {
        JsonItem? root = source.ReadText(file, findings) is { } text ? JsonParser.Parse(text, file, findings) : null;
        if (root is { IsObject: true })
        {
            JsonItem? version = root["formatVersion"];
            double? number = version is null ? null : NumberText.Parse(version.Text, '.', out _);
            if (number > FormatVersion)
            {
                findings.Reject(
                    version!.Place,
                    $"the file is of version {version.Text}, and this program reads version {FormatVersion}. Update the program."
                );
                throw findings.ToException();
            }

            if (number != FormatVersion)
                findings.Reject(
                    (version ?? root).Place with
                    {
                        Key = null,
                    },
                    $"a study file needs \"formatVersion\": {FormatVersion}."
                );
        }
        return root?.AsObject(Keys, findings) ?? throw findings.ToException();
    }

    private IEnumerable<Criterion> ReadCriteria(JsonItem? section)
    {
        JsonItem? limits = section?.AsObject(Criterion.Indices, findings);
        foreach (string index in Criterion.Indices)
        {
            if (ReadPositive(limits?[index]) is double limit)
                yield return new(index, limit);
        }
    }

    private bool ReadFlag(JsonItem? item)
    {
        if (item is { Token: not (JsonTokenType.True or JsonTokenType.False) })
            findings.Reject(item.Place, "expected true or false.");
        return item?.Token == JsonTokenType.True;
    }

    private double? ReadPositive(JsonItem? item)
    {
        if (item?.AsText(findings) is not { } text)
            return null;
        double? value = NumberText.Parse(text, '.', out _);
        if (value is not (> 0 and <= InputLimits.MostMw))
            findings.Reject(item.Place, $"{Spelling.Quote(text)} is not a number above 0 and at most 1e9.");
        return value;
    }
}

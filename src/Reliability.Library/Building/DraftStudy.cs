using System.Text;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;
using Reliability.Formats.Text;

namespace Reliability.Library.Building;

/// <summary>
/// What a builder holds, posing as a study file and its tables. The reader of study files makes the study of it, so
/// every check and every message is the one that a file gets.
/// </summary>
internal sealed partial class DraftStudy : ITableSource
{
    public required string Name { get; init; }

    public required StudySettings Settings { get; init; }

    public required IEnumerable<KeyValuePair<string, double>> Criteria { get; init; }

    public required double BaseMva { get; init; }

    public required bool TypicalOutages { get; init; }

    public required IReadOnlyDictionary<string, DraftTable> Tables { get; init; }

    /// <exception cref="InvalidStudyException">Lists every problem.</exception>
    public Study Read()
    {
        Findings findings = new() { Restate = WithoutFiles };
        RejectUnknownTables(findings);
        StudyReader reader = new(this, [AllSettings()], needsOutages: true, findings);
        return reader.Read(new StudyStart(Name, StandardNames.Study)).Study;
    }

    Stream? IFileSource.Open(string name) =>
        name == StandardNames.Study ? new MemoryStream(Encoding.UTF8.GetBytes(StudyFileText())) : null;

    Table? ITableSource.OpenTable(TableSchema schema, bool isRequired, Findings findings)
    {
        if (Tables.TryGetValue(schema.Name, out DraftTable? table))
            return table.Open(schema, findings);
        return isRequired ? new DraftTable().Open(schema, findings) : null;
    }

    private void RejectUnknownTables(Findings findings)
    {
        string[] known = [.. SystemReader.Schemas.Select(schema => schema.Name)];
        foreach (string table in Tables.Keys.Except(known))
            findings.Reject(default, $"unknown table {Spelling.Quote(table)}. {Spelling.Suggest(table, known)}");
    }

    /// <summary>The settings are typed already, so they go in whole: as one option that sets them all.</summary>
    private SettingValue AllSettings()
    {
        Setting all = new("settings", "", "", (_, _) => Settings);
        return new SettingValue(all, "", default);
    }

    /// <summary>Numbers are written as text, which the reader takes too, because JSON has none for NaN.</summary>
    private string StudyFileText()
    {
        JsonObject criteria = [];
        foreach ((string index, double limit) in Criteria)
            criteria[index] = CellText.Of(limit);

        JsonObject root = new()
        {
            ["formatVersion"] = StudyReader.FormatVersion,
            ["name"] = Name,
            ["baseMva"] = CellText.Of(BaseMva),
            ["criteria"] = criteria,
            ["settings"] = new JsonObject { ["typicalOutages"] = TypicalOutages },
        };
        return root.ToJsonString();
    }

    /// <summary>The finding with a table and a row in place of the file and the line, which do not exist.</summary>
    private InputProblem WithoutFiles(InputProblem finding)
    {
        TableSchema? schema = SystemReader.Schemas.FirstOrDefault(own => TableFinder.DefaultFile(own) == finding.File);
        if (schema is null)
            return new InputProblem(finding.Cause);

        // The cause of a duplicate points to what came first, by its line or by its file.
        string cause = EarlierLine().Replace(finding.Cause, " is already in row ");
        cause = EarlierFile().Replace(cause, " is already in the ${table} table.");
        InputProblem inTable = new(cause) { Table = schema.Name, Column = finding.Column };
        return finding.Line is int line ? Tables[schema.Name].NameRow(inTable, line, schema) : inTable;
    }

    [GeneratedRegex(@" is already on line (?=\d+\.)")]
    private static partial Regex EarlierLine();

    [GeneratedRegex(@" is already in (?<table>\w+)\.csv\.$")]
    private static partial Regex EarlierFile();
}

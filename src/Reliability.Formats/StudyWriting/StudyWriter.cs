using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;

namespace Reliability.Formats.StudyWriting;

/// <summary>Writes a study as a folder of a study file, its JSON Schema and CSV tables.</summary>
internal static class StudyWriter
{
    public static string SchemaText()
    {
        Stream resource = typeof(StudyWriter).Assembly.GetManifestResourceStream(StudyJson.SchemaName)!;
        using StreamReader reader = new(resource);
        return reader.ReadToEnd();
    }

    /// <summary>Writes all the files or none, the study file last, and returns their names.</summary>
    /// <exception cref="InvalidStudyException">
    /// The folder already holds a file that would be overwritten, or be read as part of the study.
    /// </exception>
    public static IReadOnlyList<string> Write(StudyInput input, string folder)
    {
        RefuseTakenNames(folder);

        PowerSystem system = input.Study.System;
        OutputTable[] tables = [.. new EquipmentTables(system, input.Notes).All(), .. WeatherTables.All(system)];
        using StagedFiles files = new(folder);
        foreach (OutputTable table in tables)
            Create(TableFinder.DefaultFile(table.Schema), text => CsvText.Write(text, table.Lines));
        Create(StudyJson.SchemaName, text => text.Write(SchemaText()));
        Create(StandardNames.Study, text => text.WriteLine(StudyJson.Of(input)));
        files.Commit(overwrite: false);
        return files.Names;

        void Create(string name, Action<TextWriter> write) => files.Add(name, stream =>
            {
                using StreamWriter text = new(stream) { NewLine = "\n" };
                write(text);
            });
    }

    private static void RefuseTakenNames(string folder)
    {
        IEnumerable<string> tableFiles = SystemReader.Schemas.SelectMany(table =>
            TableFinder.DefaultFiles(table, isRequired: false)
        );
        string[] reserved = [StandardNames.Study, StudyJson.SchemaName, .. tableFiles];
        string[] paths = Directory.Exists(folder) ? Directory.GetFileSystemEntries(folder) : [];
        ILookup<string, string> present = paths
            .Select(path => Path.GetFileName(path))
            .ToLookup(name => name, StringComparer.OrdinalIgnoreCase);
        string[] taken = [.. reserved.SelectMany(name => present[name])];
        if (taken.Length == 0)
            return;

        string cause = $"it already holds {string.Join(", ", taken)}. Nothing was written: name another folder.";
        throw new InvalidStudyException([new InputPlace(folder).Problem(cause)]);
    }
}

using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;
using Reliability.Studies.Settings;

namespace Reliability.Formats.StudyReading;

/// <summary>Names the data files beside a study that reading it did not open.</summary>
/// <param name="files">The source through which the study is read.</param>
/// <param name="start">Where reading starts.</param>
internal sealed class UnreadFiles(WatchedSource files, StudyStart start)
{
    private const int UnknownFilesListed = 10;

    private readonly HashSet<string> accountedFor = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Takes files off the list that serve another purpose.</summary>
    public void AccountFor(IEnumerable<string> names) => accountedFor.UnionWith(names);

    public void Report(Findings findings)
    {
        List<string> unknown = [];
        foreach (string file in FoldersRead().SelectMany(UnreadIn))
        {
            if (DataFiles.ProbableTable(file) is { } table)
                ReportTable(file, table, findings);
            else
                unknown.Add(file);
        }

        if (unknown.Count > 0)
        {
            string names = NameLists.FirstFew(unknown, UnknownFilesListed);
            findings.Warn(default, $"These files are not read: {names}. To use one, name it in the study file.");
        }
    }

    private void ReportTable(string file, TableSchema table, Findings findings)
    {
        InputPlace place = new(file);
        string resemblance = $"it looks like the {table.Name} table, but is not read";
        if (!start.LooksForFiles)
        {
            string advice = $"To use both, name them in a {StandardNames.Study}";
            findings.Warn(place, $"{resemblance}, since {start.Source} is named alone. {advice}.");
        }
        else if (IsLacking(table))
        {
            // That may be why the study has problems.
            string advice =
                $"save it as {TableFinder.DefaultFile(table)} or name it under \"tables\" in the study file";
            findings.WarnOfGuess(place, $"{resemblance}. To use it, {advice}.");
        }
        else
        {
            findings.Warn(place, $"{resemblance}, since the study has that table from elsewhere.");
        }
    }

    private bool IsLacking(TableSchema table) => files.Missed.Contains(TableFinder.DefaultFile(table));

    /// <summary>The study's own folder, and those below it from which it took a file.</summary>
    private string[] FoldersRead()
    {
        IEnumerable<string> inside = files.Found.Where(name => RelativeName.Confine(name) is not null);
        return [.. inside.Select(RelativeName.FolderOf).Append("").Distinct().Order(StringComparer.Ordinal)];
    }

    private IEnumerable<string> UnreadIn(string folder)
    {
        HashSet<string> listed = [.. files.List(folder, DeservesMention)];

        // A name that is not listed as it was asked for was found in another letter case.
        HashSet<string> respelled = new(files.Found.Except(listed), StringComparer.OrdinalIgnoreCase);
        return listed
            .Where(name => !files.Found.Contains(name) && !respelled.Contains(name) && !accountedFor.Contains(name))
            .Order(StringComparer.Ordinal);
    }

    /// <summary>The more a folder may be shared with other studies, the more a file must look like a table.</summary>
    private bool DeservesMention(string name)
    {
        bool isBesideStudy = !name.Contains('/');
        if (DataFiles.MayBeStudyFile(name))
            return isBesideStudy && start.HasFolderToItself && start.StudyFile is null;
        if (!DataFiles.IsData(name))
            return false;

        TableSchema? table = DataFiles.ProbableTable(name);
        if (!isBesideStudy)
            return table is not null && IsLacking(table);
        if (table is not null || start.HasFolderToItself)
            return true;
        return start.LooksForFiles && !DataFiles.MayBeWholeStudy(name);
    }
}

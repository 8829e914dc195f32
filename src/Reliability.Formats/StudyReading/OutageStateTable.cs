using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Studies.Running;

namespace Reliability.Formats.StudyReading;

/// <summary>Outage states to evaluate, one a row: a name, a factor on the peak load, and the ids that are out.</summary>
internal static class OutageStateTable
{
    private static readonly Column Name = new("state", IsText: true);
    private static readonly Column LoadScale = new("load_scale");
    private static readonly Column Out = new("out", IsText: true);
    private static readonly TableSchema Schema = new(
        "states",
        Name,
        LoadScale,
        Out,
        new("shed_mw", ColumnUse.Descriptive)
    );

    /// <exception cref="InvalidStudyException">Lists every problem in the file.</exception>
    public static IReadOnlyList<(string Name, OutageState State)> Read(
        IFileSource source,
        string file,
        StudyInput input,
        Findings findings
    )
    {
        PowerSystem system = input.Study.System;
        HashSet<string> units = [.. system.Generators.Select(unit => unit.Id)];
        HashSet<string> branches =
        [
            .. system.Branches.Select(branch => branch.Id),
            .. system.Links.Select(link => link.Id),
        ];
        IdColumn names = new(Name);
        (string, OutageState)[] states =
        [
            .. (CsvTable.Read(source, file, Schema, findings)?.Rows ?? []).Select(row =>
                (names.Read(row), ReadState(row))
            ),
        ];
        return findings.HasProblems ? throw findings.ToException() : states;

        OutageState ReadState(Row row)
        {
            string[] ids = IdColumn.Split(row.Raw(Out));
            foreach ((string id, int count) in ids.CountBy(id => id))
            {
                if (units.Contains(id) && branches.Contains(id))
                    row.Reject(Out, $"{Spelling.Quote(id)} is the id of both a unit and a branch. Rename one of them.");
                else if (!units.Contains(id) && !branches.Contains(id) && !input.Notes.OutOfService.Contains(id))
                    row.Reject(Out, $"{Spelling.Quote(id)} is neither a unit nor a branch of the study.");
                else if (count > 1)
                    row.Reject(Out, $"{Spelling.Quote(id)} is listed more than once.");
            }
            return new(
                row.Number(LoadScale, 0, InputLimits.MostFactor) ?? 0,
                [.. ids.Where(units.Contains)],
                [.. ids.Where(branches.Contains)]
            );
        }
    }
}

using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Studies.Running;

namespace Reliability.Formats.StudyReading;

/// <summary>
/// Outage states to evaluate, one a row: a name, a factor on the peak load, and the ids that are out.
/// </summary>
internal sealed class OutageStateTable
{
    private static readonly Column Name = new("state", IsText: true);
    private static readonly Column LoadScale = new("load_scale") { Unit = Units.PerUnit };
    private static readonly Column Out = new("out", IsText: true);
    private static readonly Column Shed = new("shed_mw", ColumnUse.Descriptive);
    private static readonly TableSchema Schema = new("states", Name, LoadScale, Out, Shed);

    private readonly HashSet<string> units;

    // Links count as branches here.
    private readonly HashSet<string> branches;
    private readonly IReadOnlySet<string> outOfService;

    private OutageStateTable(PowerSystem system, IReadOnlySet<string> outOfService)
    {
        units = [.. system.Generators.Select(unit => unit.Id)];
        branches = [.. system.Branches.Select(branch => branch.Id), .. system.Links.Select(link => link.Id)];
        this.outOfService = outOfService;
    }

    /// <exception cref="InvalidStudyException">Lists every problem in the file.</exception>
    public static IReadOnlyList<(string Name, OutageState State)> Read(
        IFileSource source,
        string file,
        StudyInput input,
        Findings findings
    )
    {
        OutageStateTable table = new(input.Study.System, input.Notes.OutOfService);
        IdColumn names = new(Name);
        List<(string Name, OutageState State)> states = [];
        foreach (Row row in CsvTable.Read(source, file, Schema, findings)?.Rows ?? [])
            states.Add((names.Read(row), table.ReadState(row)));

        if (findings.HasProblems)
            throw findings.ToException();
        return states;
    }

    private OutageState ReadState(Row row)
    {
        string[] ids = IdColumn.Split(row.RawText(Out));
        foreach ((string id, int count) in ids.CountBy(id => id))
        {
            bool isUnit = units.Contains(id);
            bool isBranch = branches.Contains(id);
            if (isUnit && isBranch)
                row.Reject(Out, $"{Spelling.Quote(id)} is the id of both a unit and a branch. Rename one of them.");
            else if (!isUnit && !isBranch && !outOfService.Contains(id))
                row.Reject(Out, $"{Spelling.Quote(id)} is neither a unit nor a branch of the study.");
            else if (count > 1)
                row.Reject(Out, $"{Spelling.Quote(id)} is listed more than once.");
        }

        double loadScale = row.Number(LoadScale, 0, InputLimits.MostFactor) ?? 0;
        return new OutageState(loadScale, [.. ids.Where(units.Contains)], [.. ids.Where(branches.Contains)]);
    }
}

using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads the lines and transformers of branch.csv, and the DC links of the optional dc_branch.csv.</summary>
internal sealed class RtsBranches(ImportBuilder system, RtsIds ids, RtsOutages outages)
{
    private const string NoteOnLinks =
        "DC links carry up to their MW Load either way, and fail with their line but not with their converters";

    private static readonly Column Id = new("UID", IsText: true);
    private static readonly Column From = new("From Bus", IsText: true);
    private static readonly Column To = new("To Bus", IsText: true);

    private static readonly Column Reactance = new("X");
    private static readonly Column Ratio = new("Tr Ratio", ColumnUse.Optional);
    private static readonly Column ContinuousRating = new("Cont Rating");
    private static readonly Column LongTermRating = new("LTE Rating", ColumnUse.Optional);
    private static readonly Column ShortTermRating = new("STE Rating", ColumnUse.Optional);
    private static readonly Column BranchFailuresPerYear = new("Perm OutRate", ColumnUse.Optional);
    private static readonly Column BranchRepairHours = new("Duration", ColumnUse.Optional);

    private static readonly Column LinkLimit = new("MW Load");
    private static readonly Column LinkFailuresPerYear = new("Line FOR Perm", ColumnUse.Optional);
    private static readonly Column LinkRepairHours = new("MTTR Line Hours", ColumnUse.Optional);

    private static readonly Column[] BranchColumns =
    [
        Id,
        From,
        To,
        Reactance,
        Ratio,
        ContinuousRating,
        LongTermRating,
        ShortTermRating,
        BranchFailuresPerYear,
        BranchRepairHours,
        .. RtsAcData.BranchColumns,
    ];

    private static readonly Column[] LinkColumns = [Id, From, To, LinkLimit, LinkFailuresPerYear, LinkRepairHours];

    private readonly TotalRows totals = new(Id, "rating");

    public void Read(RtsSourceData data)
    {
        foreach (Row row in data.Rows(RtsSourceData.BranchTable, BranchColumns))
            ReadBranch(row);
        totals.Check();
        foreach (Row row in data.OptionalRows(RtsSourceData.LinkTable, LinkColumns))
            ReadLink(row);
    }

    private void ReadBranch(Row row)
    {
        string? id = ids.Claim(row, Id);
        string? from = ids.Bus(row, From);
        string? to = ids.Bus(row, To);
        double? reactancePu = row.Number(Reactance, -InputLimits.MostFactor, InputLimits.MostFactor);
        if (id is null || from is null || to is null || reactancePu is null)
            return;

        double ratio = row.Number(Ratio, 0, InputLimits.MostFactor) ?? 0;
        bool isTransformer = ratio != 0;
        if (isTransformer && !NumberBounds.Positive.Contains(ratio))
        {
            row.Reject(Ratio, $"{row.RawText(Ratio)} is too small for a ratio. A line has 0.");
            return;
        }

        Branch branch = new(id, from, to, reactancePu.Value)
        {
            Tap = isTransformer ? ratio : 1,
            Outage = outages.OfLine(row, id, BranchFailuresPerYear, BranchRepairHours),
            Ac = RtsAcData.OfBranch(row),
        };

        double continuousMw = row.Number(ContinuousRating, least: 0) ?? 0;
        double longTermMw = row.Number(LongTermRating, least: 0) ?? 0;
        double shortTermMw = row.Number(ShortTermRating, least: 0) ?? 0;
        totals.Add(row, continuousMw, group: null);
        branch = ImportBuilder.Rated(branch, continuousMw, longTermMw, shortTermMw);
        system.AddBranch(row.Place, branch, isTransformer);
    }

    private void ReadLink(Row row)
    {
        string? id = ids.Claim(row, Id);
        string? from = ids.Bus(row, From);
        string? to = ids.Bus(row, To);
        double? limitMw = row.Number(LinkLimit, 0, InputLimits.MostMw);
        if (id is null || from is null || to is null || limitMw is null)
            return;

        DcLink link = new(id, from, to, -limitMw.Value, limitMw.Value)
        {
            Outage = outages.OfLine(row, id, LinkFailuresPerYear, LinkRepairHours),
        };
        bool isAdded = system.AddLink(row.Place, link);
        if (isAdded)
            system.Notes.Add(row.Place, NoteOnLinks, id);
    }
}

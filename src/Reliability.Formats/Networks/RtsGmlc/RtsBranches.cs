using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads the lines and transformers of branch.csv, and the DC links of dc_branch.csv.</summary>
internal sealed class RtsBranches(ImportBuilder system, RtsIds ids)
{
    private const string NoteOnLinks =
        "DC links carry up to their MW Load either way, and fail with their line but not with their converters";

    private static readonly Column Id = new("UID", IsText: true);
    private static readonly Column From = new("From Bus", IsText: true);
    private static readonly Column To = new("To Bus", IsText: true);

    private static readonly Column Reactance = new("X");
    private static readonly Column Ratio = new("Tr Ratio");
    private static readonly Column ContinuousRating = new("Cont Rating");
    private static readonly Column LongTermRating = new("LTE Rating");
    private static readonly Column ShortTermRating = new("STE Rating");
    private static readonly Column BranchFailuresPerYear = new("Perm OutRate");
    private static readonly Column BranchRepairHours = new("Duration");

    private static readonly Column LinkLimit = new("MW Load");
    private static readonly Column LinkFailuresPerYear = new("Line FOR Perm");
    private static readonly Column LinkRepairHours = new("MTTR Line Hours");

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

    public void Read(RtsSourceData data)
    {
        data.ReadRows(RtsSourceData.BranchTable, BranchColumns, ReadBranch);
        data.ReadRows(RtsSourceData.LinkTable, LinkColumns, ReadLink);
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
        Branch branch = new(id, from, to, reactancePu.Value)
        {
            Tap = isTransformer ? ratio : 1,
            Outage = RtsOutages.OfLine(row, BranchFailuresPerYear, BranchRepairHours),
            Ac = RtsAcData.OfBranch(row),
        };

        double continuousMw = row.Number(ContinuousRating, least: 0) ?? 0;
        double longTermMw = row.Number(LongTermRating, least: 0) ?? 0;
        double shortTermMw = row.Number(ShortTermRating, least: 0) ?? 0;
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
            Outage = RtsOutages.OfLine(row, LinkFailuresPerYear, LinkRepairHours),
        };
        bool isAdded = system.AddLink(row.Place, link);
        if (isAdded)
            system.Notes.Add(row.Place, NoteOnLinks, id);
    }
}

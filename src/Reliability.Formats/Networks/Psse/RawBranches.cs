using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads the branch data: lines and, up to revision 27, transformers too.</summary>
internal sealed class RawBranches(RawFile file, ImportBuilder system, RawIds ids)
{
    private static readonly RecordColumn R = new(4, "R", NumberBounds.Signed, Default: 0);
    private static readonly RecordColumn X = new(5, "X", NumberBounds.Signed);
    private static readonly RecordColumn B = new(6, "B", NumberBounds.Signed, Default: 0);

    // From revision 34 a line has a name, and twelve ratings in place of three.
    private static readonly RecordColumn NAME = RecordColumn.Text(7, "NAME");

    // Up to revision 27 a transformer is a branch with a ratio at its first bus, or a phase shift.
    private static readonly RecordColumn RATIO = new(10, "RATIO", NumberBounds.NotNegative, Default: 0);
    private static readonly RecordColumn ANGLE = new(11, "ANGLE", NumberBounds.Degrees, Default: 0);

    // Those revisions say in a section of its own how a transformer is adjusted.
    private static readonly RecordColumn TABLE = new(10, "TABLE", NumberBounds.NotNegative, Default: 0);

    private readonly LineColumns columns = file.Revision switch
    {
        <= 27 => new LineColumns(ratingsAt: 7, shuntsAt: 12),
        <= 33 => new LineColumns(ratingsAt: 7, shuntsAt: 10),
        _ => new LineColumns(ratingsAt: 8, shuntsAt: 20),
    };

    private readonly Dictionary<string, Branch> transformerById = [];

    public bool HoldsTransformers => file.Revision <= 27;

    public void Read(NetworkRecord record)
    {
        if (file.Revision >= 34)
            file.RequireName(record, NAME, "branch");

        double ratio = HoldsTransformers ? record.Number(RATIO) : 0;
        double shiftDegrees = HoldsTransformers ? record.Number(ANGLE) : 0;
        bool isTransformer = ratio != 0 || shiftDegrees != 0;
        Branch branch = ReadLine(record, idPrefix: isTransformer ? "T" : "L") with
        {
            Tap = ratio == 0 ? 1 : ratio,
            ShiftDegrees = shiftDegrees,
        };

        bool isAdded = system.AddBranch(record.Place, branch, isTransformer, inService: record.IsOn(columns.ST));
        if (!isAdded)
            return;

        system.Buses.AddShunt(branch.From, mw: file.BaseMva * record.Number(columns.GI), mvar: 0);
        system.Buses.AddShunt(branch.To, mw: file.BaseMva * record.Number(columns.GJ), mvar: 0);
        if (isTransformer)
            transformerById[branch.Id] = branch;
    }

    public void NoteAdjustment(NetworkRecord record)
    {
        RawEnds ends = RawEnds.Of(record, system.Buses);
        string id = RawIds.Of("T", ends.Circuit, ends.From, ends.To);
        if (!transformerById.TryGetValue(id, out Branch? transformer))
            return;

        if (transformer.ShiftDegrees != 0)
            system.Notes.Add(record.Place, RawTransformers.NoteOnFlowControl, id);
        if (record.WholeNumber(TABLE) != 0)
            system.Notes.Add(record.Place, RawTransformers.NoteOnCorrectionTable, id);
    }

    private Branch ReadLine(NetworkRecord record, string idPrefix)
    {
        double reactancePu = record.Number(X);
        RawEnds ends = RawEnds.Of(record, system.Buses);
        string id = ids.Claim(record.Place, idPrefix, ends.Circuit, ends.From, ends.To);
        Branch line = new(id, ends.From, ends.To, reactancePu)
        {
            Ac = new BranchAc(ResistancePu: record.Number(R), ChargingPu: record.Number(B))
            {
                FromShuntPu = record.Number(columns.BI),
                ToShuntPu = record.Number(columns.BJ),
            },
        };
        return columns.Ratings.Apply(record, line);
    }

    private sealed class LineColumns(int ratingsAt, int shuntsAt)
    {
        public readonly RawRatings Ratings = new(ratingsAt);

        // The conductance and the susceptance of the shunt at each end, in per unit.
        public readonly RecordColumn GI = new(shuntsAt, "GI", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn BI = new(shuntsAt + 1, "BI", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn GJ = new(shuntsAt + 2, "GJ", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn BJ = new(shuntsAt + 3, "BJ", NumberBounds.Signed, Default: 0);

        public readonly RecordColumn ST = new(shuntsAt + 4, "ST", NumberBounds.Status, Default: 1);
    }
}

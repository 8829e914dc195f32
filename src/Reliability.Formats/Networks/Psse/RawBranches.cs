using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads the branches that are not transformers: lines and, from revision 34, switching devices.</summary>
internal sealed class RawBranches(RawFile file, ImportBuilder system, RawIds ids)
{
    /// <summary>A minus sign before a bus number marks the metered end.</summary>
    private static readonly NumberBounds SignedBusNumber = new(
        -NumberBounds.BusNumber.Most,
        NumberBounds.BusNumber.Most
    );

    // Both kinds of record start with these.
    private static readonly RecordColumn I = new(1, "I", SignedBusNumber);
    private static readonly RecordColumn J = new(2, "J", SignedBusNumber);
    private static readonly RecordColumn CKT = RecordColumn.Text(3, "CKT");

    private readonly LineColumns columns = new(hasName: file.Revision >= 34);

    public void ReadLine(NetworkRecord record)
    {
        CheckName(record);
        Branch line = ReadBranch(record, "L", columns.X, columns.Ratings);
        BranchAc ac = new(ResistancePu: record.Number(columns.R), ChargingPu: record.Number(columns.B))
        {
            FromShuntPu = record.Number(columns.BI),
            ToShuntPu = record.Number(columns.BJ),
        };

        bool inService = record.IsOn(columns.ST);
        bool isAdded = system.AddBranch(record.Place, line with { Ac = ac }, isTransformer: false, inService);
        if (!isAdded)
            return;

        system.Buses.AddShunt(line.From, mw: file.BaseMva * record.Number(columns.GI), mvar: 0);
        system.Buses.AddShunt(line.To, mw: file.BaseMva * record.Number(columns.GJ), mvar: 0);
    }

    public void ReadSwitch(NetworkRecord record)
    {
        Branch device = ReadBranch(record, "S", SwitchColumns.X, SwitchColumns.Ratings);
        BranchAc ac = new(ResistancePu: 0, ChargingPu: 0);
        bool isClosed = record.WholeNumber(SwitchColumns.STAT) > 0;
        system.AddBranch(record.Place, device with { Ac = ac }, isTransformer: false, inService: isClosed);
    }

    /// <summary>A number in place of the name is the first rating of an earlier revision.</summary>
    private void CheckName(NetworkRecord record)
    {
        if (columns.NAME is not { } name || record[name].Number is null)
            return;

        string cause =
            $"revision {file.Revision} has the name of the branch here, not a number. "
            + "Is the revision in the header right?";
        throw record.Fault(name, cause);
    }

    private Branch ReadBranch(NetworkRecord record, string idPrefix, RecordColumn reactance, RawRatings ratings)
    {
        double reactancePu = record.Number(reactance);
        string from = system.Buses.NamedBy(record, I);
        string to = system.Buses.NamedBy(record, J);
        string id = ids.Claim(record.Place, idPrefix, record[CKT], from, to);
        return ratings.Apply(record, new Branch(id, from, to, reactancePu));
    }

    /// <summary>From revision 34 a line has a name, and twelve ratings in place of three.</summary>
    private sealed class LineColumns(bool hasName)
    {
        public readonly RecordColumn R = new(4, "R", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn X = new(5, "X", NumberBounds.Signed);
        public readonly RecordColumn B = new(6, "B", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn? NAME = hasName ? RecordColumn.Text(7, "NAME") : null;
        public readonly RawRatings Ratings = new(firstPosition: hasName ? 8 : 7);

        // The conductance and the susceptance of the shunt at each end, in per unit.
        public readonly RecordColumn GI = new(hasName ? 20 : 10, "GI", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn BI = new(hasName ? 21 : 11, "BI", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn GJ = new(hasName ? 22 : 12, "GJ", NumberBounds.Signed, Default: 0);
        public readonly RecordColumn BJ = new(hasName ? 23 : 13, "BJ", NumberBounds.Signed, Default: 0);

        public readonly RecordColumn ST = new(hasName ? 24 : 14, "ST", NumberBounds.Status, Default: 1);
    }

    private static class SwitchColumns
    {
        public static readonly RecordColumn X = new(4, "X", NumberBounds.Signed, Default: 0);
        public static readonly RawRatings Ratings = new(firstPosition: 5);

        /// <summary>The switch is open (0), closed (1) or stuck closed (2).</summary>
        public static readonly RecordColumn STAT = new(17, "STAT", new NumberBounds(0, 2), Default: 1);
    }
}

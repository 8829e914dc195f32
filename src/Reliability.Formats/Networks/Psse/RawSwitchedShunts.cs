using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>
/// Turns a switched shunt into a fixed one if it is locked, and otherwise into reactive support over the range of its
/// blocks.
/// </summary>
internal sealed class RawSwitchedShunts(RawFile file, ImportedBuses buses)
{
    private const int MostBlocks = 8;

    private static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber);

    /// <summary>From revision 36 a name stands between BINIT and the blocks.</summary>
    private static readonly RecordColumn NAME = RecordColumn.Text(13, "NAME");

    private readonly ShuntColumns columns = file.Revision switch
    {
        <= 27 => new ShuntColumns(modswAt: 2, statAt: null, binitAt: 6),
        <= 29 => new ShuntColumns(modswAt: 2, statAt: null, binitAt: 7),
        <= 31 => new ShuntColumns(modswAt: 2, statAt: null, binitAt: 8),
        <= 34 => new ShuntColumns(modswAt: 2, statAt: 4, binitAt: 10),
        _ => new ShuntColumns(modswAt: 3, statAt: 5, binitAt: 12),
    };

    private bool HasName => file.Revision >= 36;

    public void Read(NetworkRecord record)
    {
        if (HasName)
            file.RequireName(record, NAME, "switched shunt");

        string bus = buses.NamedBy(record, I);
        bool inService = columns.STAT is null || record.IsOn(columns.STAT);
        if (!inService)
            return;

        bool isLocked = record.WholeNumber(columns.MODSW) == 0;
        if (isLocked)
            buses.AddShunt(bus, mw: 0, mvar: record.Number(columns.BINIT));
        else
            buses.AddSupport(bus, RangeOfBlocks(record));
    }

    /// <summary>The first block that is empty ends the list.</summary>
    private MvarRange RangeOfBlocks(NetworkRecord record)
    {
        MvarRange range = default;
        for (int number = 1; number <= MostBlocks; number++)
        {
            BlockColumns block = ColumnsOfBlock(number);
            bool inService = block.S is null || record.IsOn(block.S);
            double mvar = record.WholeNumber(block.N) * record.Number(block.B);
            if (mvar == 0)
                break;
            if (inService)
                range += new MvarRange(Math.Min(0, mvar), Math.Max(0, mvar));
        }
        return range;
    }

    /// <summary>From revision 35 each block starts with a status.</summary>
    private BlockColumns ColumnsOfBlock(int number)
    {
        bool hasStatus = file.Revision >= 35;
        int fieldsPerBlock = hasStatus ? 3 : 2;
        RecordColumn beforeBlocks = HasName ? NAME : columns.BINIT;
        int last = beforeBlocks.Position + number * fieldsPerBlock;
        return new BlockColumns(
            S: hasStatus ? new RecordColumn(last - 2, $"S{number}", NumberBounds.Status, Default: 1) : null,
            N: new RecordColumn(last - 1, $"N{number}", NumberBounds.NotNegative, Default: 0),
            B: new RecordColumn(last, $"B{number}", NumberBounds.Signed, Default: 0)
        );
    }

    private sealed class ShuntColumns(int modswAt, int? statAt, int binitAt)
    {
        /// <summary>The mode of control, which is 0 if the shunt is locked.</summary>
        public readonly RecordColumn MODSW = new(modswAt, "MODSW", NumberBounds.NotNegative, Default: 1);

        /// <summary>The status, which is there from revision 32.</summary>
        public readonly RecordColumn? STAT = statAt is { } at ? new(at, "STAT", NumberBounds.Status, Default: 1) : null;

        /// <summary>The Mvar to which the shunt is set at first.</summary>
        public readonly RecordColumn BINIT = new(binitAt, "BINIT", NumberBounds.Mw, Default: 0);
    }

    /// <summary>The columns of one block: its status, its number of steps, and the Mvar of each step.</summary>
    private sealed record BlockColumns(RecordColumn? S, RecordColumn N, RecordColumn B);
}

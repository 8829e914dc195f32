using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Turns a switched shunt into a fixed one if it is locked, and otherwise into reactive support over the range of its blocks.</summary>
internal sealed class RawSwitchedShunts(RawFile file, ImportBuilder system)
{
    private const int MostBlocks = 8;

    public void Read(NetworkRecord record)
    {
        (int mode, int? status, int initial) = file.Revision switch
        {
            <= 31 => (2, default(int?), 8),
            <= 34 => (2, 4, 10),
            _ => (3, 5, 12),
        };
        string bus = system.BusAt(record, 1, "I");
        if (status is int column && !record.Status(column, "STAT"))
            return;
        if (record.Whole(mode, "MODSW", NumberBounds.NotNegative, absent: 1) == 0)
            system.AddShunt(bus, 0, record.Number(initial, "BINIT", NumberBounds.Mw, absent: 0));
        else
            system.ChangeAc(bus, ac => ac with { Support = ac.Support + RangeOfBlocks(record, initial + 1) });
    }

    /// <summary>A block is its steps and the Mvar of each, from revision 35 after its status. The first empty one ends the list.</summary>
    private MvarRange RangeOfBlocks(NetworkRecord record, int column)
    {
        MvarRange range = default;
        for (int block = 1; block <= MostBlocks; block++)
        {
            bool inService = file.Revision < 35 || record.Status(column++, $"S{block}");
            double mvar =
                record.Whole(column++, $"N{block}", NumberBounds.NotNegative, absent: 0)
                * record.Number(column++, $"B{block}", NumberBounds.Signed, absent: 0);
            if (mvar == 0)
                break;
            range += inService ? new(Math.Min(0, mvar), Math.Max(0, mvar)) : default;
        }
        return range;
    }
}

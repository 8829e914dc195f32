using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads the generator data.</summary>
internal sealed class RawUnits(RawFile file, ImportBuilder system, RawIds ids, RawBuses buses)
{
    private const double NoLimit = ImportBuilder.PlaceholderMw;

    private static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber);
    private static readonly RecordColumn ID = RecordColumn.Text(2, "ID");
    private static readonly RecordColumn PG = new(3, "PG", NumberBounds.Any);
    private static readonly RecordColumn QT = new(5, "QT", NumberBounds.Any, Default: NoLimit);
    private static readonly RecordColumn QB = new(6, "QB", NumberBounds.Any, Default: -NoLimit);

    // Revision 35 has one more field, NREG, before these.
    private readonly RecordColumn STAT = new(file.Revision >= 35 ? 16 : 15, "STAT", NumberBounds.Status, Default: 1);
    private readonly RecordColumn PT = new(file.Revision >= 35 ? 18 : 17, "PT", NumberBounds.Any, Default: NoLimit);

    public void Read(NetworkRecord record)
    {
        string bus = system.Buses.NamedBy(record, I);
        string id = ids.Claim(record.Place, "G", record[ID], bus);
        Generator unit = new(id, bus, CapacityMw: record.Number(PT))
        {
            Reactive = ImportBuilder.Reactive(record.Number(QB), record.Number(QT)),
        };

        bool isAdded = system.AddUnit(record.Place, unit, scheduledMw: record[PG].Number, inService: record.IsOn(STAT));
        if (isAdded && buses.IsLoadBus(bus))
        {
            const string Note = "units whose status is 1 count as available, even at a load bus (type 1)";
            system.Notes.Add(record.Place, Note, id);
        }
    }
}

using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads the matrix "gen", whose rows become the units G1, G2 and so on.</summary>
internal static class MatpowerUnits
{
    private static readonly RecordColumn GEN_BUS = new(1, "bus", NumberBounds.BusNumber);
    private static readonly RecordColumn PG = new(2, "Pg", NumberBounds.Any);
    private static readonly RecordColumn QMAX = new(4, "Qmax", NumberBounds.Any);
    private static readonly RecordColumn QMIN = new(5, "Qmin", NumberBounds.Any);
    private static readonly RecordColumn GEN_STATUS = new(8, "status", NumberBounds.Any);
    private static readonly RecordColumn PMAX = new(9, "Pmax", NumberBounds.Any);
    private static readonly RecordColumn PMIN = new(10, "Pmin", NumberBounds.Any);

    public static void Read(MatpowerCase values, ImportBuilder system)
    {
        foreach ((int index, NetworkRecord row) in values.Rows("gen", leastColumns: PMIN.Position).Index())
            ReadUnit(row, $"G{index + 1}", system);
    }

    private static void ReadUnit(NetworkRecord row, string id, ImportBuilder system)
    {
        string bus = system.Buses.NamedBy(row, GEN_BUS);
        Generator unit = new(id, bus, row.Number(PMAX))
        {
            Reactive = ImportBuilder.Reactive(row.Number(QMIN), row.Number(QMAX)),
        };
        bool takesPower = row.Number(PMIN) < 0;

        bool isAdded = system.AddUnit(
            row.Place,
            unit,
            scheduledMw: row[PG].Number,
            inService: row.Number(GEN_STATUS) > 0
        );
        if (isAdded && takesPower)
        {
            const string Note = "units with a negative Pmin, such as pumps and dispatchable loads, take no power here";
            system.Notes.Add(row.Place, Note, id);
        }
    }
}

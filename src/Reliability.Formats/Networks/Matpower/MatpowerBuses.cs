using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads the matrix "bus", which holds each bus with its demand and its shunt.</summary>
internal static class MatpowerBuses
{
    private static readonly RecordColumn BUS_I = new(1, "bus_i", NumberBounds.BusNumber);
    private static readonly RecordColumn BUS_TYPE = new(2, "type", NumberBounds.BusType, Default: 1);
    private static readonly RecordColumn PD = new(3, "Pd", NumberBounds.Mw);
    private static readonly RecordColumn QD = new(4, "Qd", NumberBounds.Mw);
    private static readonly RecordColumn GS = new(5, "Gs", NumberBounds.Mw);
    private static readonly RecordColumn BS = new(6, "Bs", NumberBounds.Mw);
    private static readonly RecordColumn BUS_AREA = new(7, "area", NumberBounds.BusNumber);
    private static readonly RecordColumn BASE_KV = new(10, "baseKV", NumberBounds.NotNegative);
    private static readonly RecordColumn VMAX = new(12, "Vmax", NumberBounds.Signed);
    private static readonly RecordColumn VMIN = new(13, "Vmin", NumberBounds.Signed);

    public static void Read(MatpowerCase values, ImportBuilder system)
    {
        foreach (NetworkRecord row in values.Rows("bus", leastColumns: VMIN.Position))
            ReadBus(row, system.Buses, system.Notes);
    }

    private static void ReadBus(NetworkRecord row, ImportedBuses buses, ImportNotes notes)
    {
        Bus bus = new(row.Id(BUS_I), row.Number(PD))
        {
            Area = row.Id(BUS_AREA),
            Ac = new BusAc
            {
                PeakLoadMvar = row.Number(QD),
                MaxVoltagePu = row.Number(VMAX),
                MinVoltagePu = row.Number(VMIN),
            },
        };
        double kv = row.Number(BASE_KV);
        BusType type = (BusType)row.CodeOrDefault(BUS_TYPE, notes);
        buses.Add(row.Place, bus, kv, isIsolated: type == BusType.Isolated);
        buses.AddShunt(bus.Id, mw: row.Number(GS), mvar: row.Number(BS));
    }
}

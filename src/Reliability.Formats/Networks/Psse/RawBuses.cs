using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads the bus data.</summary>
internal sealed class RawBuses(RawFile file, ImportBuilder system)
{
    private static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber with { Least = 1 });

    // Revision 23 has the bus's load here.
    private static readonly RecordColumn PL = new(3, "PL", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn QL = new(4, "QL", NumberBounds.Mw, Default: 0);

    // Up to revision 30 the bus's shunt is here.
    private static readonly RecordColumn GL = new(5, "GL", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn BL = new(6, "BL", NumberBounds.Mw, Default: 0);

    // The normal voltage limits are there from revision 33. Buses of earlier revisions get the defaults.
    private static readonly RecordColumn NVHI = new(10, "NVHI", NumberBounds.Signed, Default: 1.1);
    private static readonly RecordColumn NVLO = new(11, "NVLO", NumberBounds.Signed, Default: 0.9);

    private readonly BusColumns columns = file.Revision switch
    {
        23 => new BusColumns(baskvAt: 11, ideAt: 2, areaAt: 7),
        <= 30 => new BusColumns(baskvAt: 3, ideAt: 4, areaAt: 7),
        _ => new BusColumns(baskvAt: 3, ideAt: 4, areaAt: 5),
    };

    private readonly HashSet<string> loadBuses = [];

    private bool HoldsLoad => file.Revision == 23;

    private bool HoldsShunt => file.Revision <= 30;

    private bool HoldsVoltageLimits => file.Revision >= 33;

    public bool IsLoadBus(string bus) => loadBuses.Contains(bus);

    public void Read(NetworkRecord record)
    {
        Bus bus = new(record.Id(I), PeakLoadMw: 0) { Area = record.Id(columns.AREA), Ac = ReadVoltageLimits(record) };
        BusType type = (BusType)record.CodeOrDefault(columns.IDE, system.Notes);
        system.Buses.Add(record.Place, bus, record.Number(columns.BASKV), isIsolated: type == BusType.Isolated);

        if (HoldsLoad)
            system.Buses.AddDemand(bus.Id, mw: record.Number(PL), mvar: record.Number(QL));
        if (HoldsShunt)
            system.Buses.AddShunt(bus.Id, mw: record.Number(GL), mvar: record.Number(BL));
        if (type == BusType.Load)
            loadBuses.Add(bus.Id);
    }

    private BusAc ReadVoltageLimits(NetworkRecord record)
    {
        BusAc defaults = new()
        {
            PeakLoadMvar = 0,
            MaxVoltagePu = NVHI.Default,
            MinVoltagePu = NVLO.Default,
        };
        if (!HoldsVoltageLimits)
            return defaults;

        // A lower limit of 0 can be meant, but not under an upper limit of 0.
        bool isUnfilled = record[NVHI].Number == 0;
        return defaults with
        {
            MaxVoltagePu = record.NumberOrDefault(NVHI, system.Notes),
            MinVoltagePu = isUnfilled ? record.NumberOrDefault(NVLO, system.Notes) : record.Number(NVLO),
        };
    }

    private sealed class BusColumns(int baskvAt, int ideAt, int areaAt)
    {
        public readonly RecordColumn BASKV = new(baskvAt, "BASKV", NumberBounds.NotNegative, Default: 0);
        public readonly RecordColumn IDE = new(ideAt, "IDE", NumberBounds.BusType, Default: 1);
        public readonly RecordColumn AREA = new(areaAt, "AREA", NumberBounds.BusNumber, Default: 1);
    }
}

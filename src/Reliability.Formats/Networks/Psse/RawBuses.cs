using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads the bus data.</summary>
internal sealed class RawBuses(RawFile file, ImportedBuses buses)
{
    private static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber with { Least = 1 });
    private static readonly RecordColumn BASKV = new(3, "BASKV", NumberBounds.NotNegative, Default: 0);
    private static readonly RecordColumn IDE = new(4, "IDE", NumberBounds.BusType, Default: 1);

    // Revision 30 has the bus's shunt here, before the area.
    private static readonly RecordColumn GL = new(5, "GL", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn BL = new(6, "BL", NumberBounds.Mw, Default: 0);
    private readonly RecordColumn AREA = new(file.Revision == 30 ? 7 : 5, "AREA", NumberBounds.BusNumber, Default: 1);

    // The normal voltage limits are there from revision 33. Buses of earlier revisions get the defaults.
    private static readonly RecordColumn NVHI = new(10, "NVHI", NumberBounds.Signed, Default: 1.1);
    private static readonly RecordColumn NVLO = new(11, "NVLO", NumberBounds.Signed, Default: 0.9);

    private readonly HashSet<string> loadBuses = [];

    private bool HoldsShunt => file.Revision == 30;

    private bool HoldsVoltageLimits => file.Revision >= 33;

    public bool IsLoadBus(string bus) => loadBuses.Contains(bus);

    public void Read(NetworkRecord record)
    {
        Bus bus = new(record.Id(I), PeakLoadMw: 0)
        {
            Area = record.Id(AREA),
            Ac = new BusAc
            {
                PeakLoadMvar = 0,
                MaxVoltagePu = HoldsVoltageLimits ? record.Number(NVHI) : NVHI.Default,
                MinVoltagePu = HoldsVoltageLimits ? record.Number(NVLO) : NVLO.Default,
            },
        };
        BusType type = (BusType)record.WholeNumber(IDE);
        buses.Add(record.Place, bus, record.Number(BASKV), isIsolated: type == BusType.Isolated);

        if (HoldsShunt)
            buses.AddShunt(bus.Id, mw: record.Number(GL), mvar: record.Number(BL));
        if (type == BusType.Load)
            loadBuses.Add(bus.Id);
    }
}

using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>Reads the optional matrix "dcline", whose rows become the lossless links DC1, DC2 and so on.</summary>
internal static class MatpowerDcLines
{
    private static readonly RecordColumn F_BUS = new(1, "fbus", NumberBounds.BusNumber);
    private static readonly RecordColumn T_BUS = new(2, "tbus", NumberBounds.BusNumber);
    private static readonly RecordColumn BR_STATUS = new(3, "status", NumberBounds.Status);
    private static readonly RecordColumn PMIN = new(10, "Pmin", NumberBounds.Any);
    private static readonly RecordColumn PMAX = new(11, "Pmax", NumberBounds.Any);
    private static readonly RecordColumn LOSS0 = new(16, "loss0", NumberBounds.Mw);
    private static readonly RecordColumn LOSS1 = new(17, "loss1", NumberBounds.Signed);

    public static void Read(MatpowerCase values, ImportBuilder system)
    {
        if (!values.Has("dcline"))
            return;

        foreach ((int index, NetworkRecord row) in values.Rows("dcline", leastColumns: LOSS1.Position).Index())
            ReadLink(row, $"DC{index + 1}", system);
    }

    private static void ReadLink(NetworkRecord row, string id, ImportBuilder system)
    {
        string from = system.Buses.NamedBy(row, F_BUS);
        string to = system.Buses.NamedBy(row, T_BUS);
        DcLink link = new(id, from, to, row.Number(PMIN), row.Number(PMAX));
        if (link.MinMw > link.MaxMw)
            throw row.Fault(PMIN, $"the least flow of {id} is above its most.");

        double constantLossMw = row.Number(LOSS0);
        double lossPerMw = row.Number(LOSS1);
        bool hasLosses = constantLossMw != 0 || lossPerMw != 0;

        bool isAdded = system.AddLink(row.Place, link, inService: row.IsOn(BR_STATUS));
        if (isAdded && hasLosses)
            system.Notes.Add(row.Place, "the losses of DC lines are left out", id);
    }
}

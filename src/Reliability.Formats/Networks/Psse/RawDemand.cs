using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads loads, fixed shunts and induction machines, all of which add to what their bus draws.</summary>
internal sealed class RawDemand(RawFile file, ImportBuilder system)
{
    // All three kinds of record start with these.
    private static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber);
    private static readonly RecordColumn ID = RecordColumn.Text(2, "ID");
    private static readonly RecordColumn STATUS = new(3, "STATUS", NumberBounds.Status, Default: 1);

    // A load has MW and Mvar at constant power, at constant current and at constant admittance.
    private static readonly RecordColumn PL = new(6, "PL", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn QL = new(7, "QL", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn IP = new(8, "IP", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn IQ = new(9, "IQ", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn YP = new(10, "YP", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn YQ = new(11, "YQ", NumberBounds.Mw, Default: 0);

    // From revision 34 it also has the MW and Mvar of its distributed generation, and a flag that turns that on.
    private static readonly RecordColumn DGENP = new(15, "DGENP", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn DGENQ = new(16, "DGENQ", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn DGENF = new(17, "DGENF", NumberBounds.Status, Default: 0);

    // A fixed shunt has its MW and Mvar at 1 pu.
    private static readonly RecordColumn GL = new(4, "GL", NumberBounds.Mw, Default: 0);
    private static readonly RecordColumn BL = new(5, "BL", NumberBounds.Mw, Default: 0);

    // An induction machine has its scheduled power. From revision 36 a name stands before it.
    private static readonly RecordColumn MachineName = RecordColumn.Text(9, "NAME");
    private readonly RecordColumn PSET = new(file.Revision >= 36 ? 15 : 14, "PSET", NumberBounds.Mw);

    public void ReadLoad(NetworkRecord record)
    {
        // At nominal voltage, the three parts of a load simply add up. An inductive admittance is negative.
        double grossMw = record.Number(PL) + record.Number(IP) + record.Number(YP);
        double grossMvar = record.Number(QL) + record.Number(IQ) - record.Number(YQ);

        bool generates = file.Revision >= 34 && record.IsOn(DGENF);
        double generatedMw = generates ? record.Number(DGENP) : 0;
        double generatedMvar = generates ? record.Number(DGENQ) : 0;

        double netMw = grossMw - generatedMw;
        if (BusIfInService(record, "loads", netMw) is not { } bus)
            return;

        system.Buses.AddDemand(bus, netMw, grossMvar - generatedMvar);
        if (generatedMw != 0)
            Note(record, "distributed generation is taken off its load, and never fails");
    }

    public void ReadFixedShunt(NetworkRecord record)
    {
        double mw = record.Number(GL);
        double mvar = record.Number(BL);
        if (BusIfInService(record, "shunts", mw) is { } bus)
            system.Buses.AddShunt(bus, mw, mvar);
    }

    public void ReadInductionMachine(NetworkRecord record)
    {
        if (file.Revision >= 36)
            file.RequireName(record, MachineName, "induction machine");

        double mw = record.Number(PSET);
        if (BusIfInService(record, "induction machines", mw) is not { } bus)
            return;

        system.Buses.AddDemand(bus, mw, mvar: 0);
        Note(record, "induction machines count as a demand of their scheduled power");
    }

    /// <summary>The bus of an item, or null if it is out of service. It is then noted, unless its MW are 0.</summary>
    private string? BusIfInService(NetworkRecord record, string kind, double mw)
    {
        string bus = system.Buses.NamedBy(record, I);
        if (record.IsOn(STATUS))
            return bus;

        if (mw != 0)
            Note(record, $"{kind} that are out of service are left out");
        return null;
    }

    private void Note(NetworkRecord record, string note) =>
        system.Notes.Add(record.Place, note, $"{record[ID].Quote()} at bus {record[I]}");
}

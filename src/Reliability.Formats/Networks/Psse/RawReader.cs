using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads a PSS/E RAW file of revision 23 to 36, section by section.</summary>
internal sealed class RawReader
{
    private readonly ImportBuilder system = new();
    private readonly RawFile file;
    private readonly Findings findings;
    private readonly RawIds ids;
    private readonly RawDemand demand;
    private readonly RawSwitchedShunts switchedShunts;
    private readonly RawOmissions omissions;

    private RawReader(string text, string name, Findings findings)
    {
        this.findings = findings;
        file = new RawFile(text, name, system.Notes);
        ids = new RawIds(system.Notes);
        demand = new RawDemand(file, system);
        switchedShunts = new RawSwitchedShunts(file, system.Buses);
        omissions = new RawOmissions(file, system);
    }

    public static ImportedSystem Read(string text, string name, Findings findings)
    {
        RawReader reader = new(text, name, findings);
        reader.ReadBusesAndUnits();
        reader.ReadBranches();
        reader.ReadDcLines();
        reader.ReadDevices();
        reader.ReadLastSections();
        return reader.system.Build(new InputPlace(name), reader.file.BaseMva, findings);
    }

    private void ReadBusesAndUnits()
    {
        RawBuses buses = new(file, system);
        RawUnits units = new(file, system, ids, buses);

        ReadSection("bus", buses.Read);
        if (file.Revision >= 24)
            ReadSection("load", demand.ReadLoad);
        if (file.Revision >= 31)
            ReadSection("fixed shunt", demand.ReadFixedShunt);
        if (file.Revision >= 36)
            file.Skip("voltage droop control");
        ReadSection("generator", units.Read);
    }

    private void ReadBranches()
    {
        RawBranches branches = new(file, system, ids);
        RawSwitches switches = new(file, system, ids);
        RawTransformers transformers = new(file, system, ids);

        if (file.Revision >= 36)
            ReadSection("switching device rating set", switches.ReadRatingSet);
        ReadSection("branch", branches.Read);
        if (file.Revision >= 34)
            ReadSection("system switching device", switches.Read);
        if (branches.HoldsTransformers)
            ReadOptionalSection("transformer adjustment", branches.NoteAdjustment);
        else
            ReadSection("transformer", transformers.Read);
    }

    private void ReadDcLines()
    {
        RawTwoTerminalLines twoTerminalLines = new(file, system, ids);
        RawVscLines vscLines = new(file, system, ids);

        file.Skip("area");

        // Files of the oldest revisions often end early, and never with a Q record.
        if (file.Revision <= 27)
            WarnIfCutOff();
        ReadOptionalSection("two-terminal DC", twoTerminalLines.Read);
        if (file.Revision >= 29)
            ReadOptionalSection("VSC DC line", vscLines.Read);
    }

    private void ReadDevices()
    {
        if (file.Revision <= 30)
            ReadOptionalSection("switched shunt", switchedShunts.Read);
        file.Skip("impedance correction");
        ReadOptionalSection("multi-terminal DC", omissions.NoteMultiTerminalLine);
        ReadOptionalSection("multi-section line", omissions.NoteMultiSectionLine);
        file.Skip("zone");
        file.Skip("inter-area transfer");
        file.Skip("owner");
        if (file.Revision >= 28)
            WarnIfCutOff();
        ReadOptionalSection("FACTS device", omissions.NoteFactsDevice);
        if (file.Revision >= 31)
            ReadOptionalSection("switched shunt", switchedShunts.Read);
    }

    private void ReadLastSections()
    {
        // The lines of a GNE record can look like the end of a section, so nothing after one can be trusted.
        if (FirstRecordOf("GNE device") is { } device)
        {
            findings.Warn(
                device.Place,
                "GNE devices are left out, and so are any induction machines and substations after them."
            );
            return;
        }

        ReadOptionalSection("induction machine", demand.ReadInductionMachine);
        if (file.Revision >= 36)
        {
            file.Skip("load type");
            ReadOptionalSection("interface", omissions.NoteInterface);
            file.Skip("interface element");
        }
        if (FirstRecordOf("substation") is { } substation)
        {
            findings.Warn(
                substation.Place,
                "the nodes and switches inside substations are left out: "
                    + "each bus is one node, whichever switches are open."
            );
        }
    }

    private void WarnIfCutOff()
    {
        if (!file.IsCutOff)
            return;

        findings.Warn(
            file.Here,
            "the file ends before its last sections, and with no Q record. "
                + "If it was cut short, DC lines may be missing."
        );
    }

    private void ReadSection(string name, Action<NetworkRecord> read)
    {
        foreach (NetworkRecord record in file.Section(name))
            read(record);
    }

    private void ReadOptionalSection(string name, Action<NetworkRecord> read)
    {
        foreach (NetworkRecord record in file.Section(name, isOptional: true))
            read(record);
    }

    private NetworkRecord? FirstRecordOf(string section) => file.Section(section, isOptional: true).FirstOrDefault();
}

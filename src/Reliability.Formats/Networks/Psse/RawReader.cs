using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads a PSS/E RAW file of revision 30 to 35, section by section.</summary>
internal sealed class RawReader
{
    private readonly ImportBuilder system = new();
    private readonly RawFile file;
    private readonly Findings findings;
    private readonly RawIds ids;
    private readonly RawDemand demand;

    private RawReader(RawFile file, Findings findings)
    {
        this.file = file;
        this.findings = findings;
        ids = new RawIds(system.Notes);
        demand = new RawDemand(file, system);
    }

    public static ImportedSystem Read(string text, string name, Findings findings)
    {
        RawReader reader = new(new RawFile(text, name), findings);
        reader.ReadAcNetwork();
        reader.ReadDcLinesAndDevices();
        reader.ReadLastSections();
        return reader.system.Build(new InputPlace(name), reader.file.BaseMva, findings);
    }

    /// <summary>The sections that every file must have.</summary>
    private void ReadAcNetwork()
    {
        RawBuses buses = new(file, system.Buses);
        RawUnits units = new(file, system, ids, buses);
        RawBranches branches = new(file, system, ids);
        RawTransformers transformers = new(file, system, ids);

        ReadSection("bus", buses.Read);
        ReadSection("load", demand.ReadLoad);
        if (file.Revision >= 31)
            ReadSection("fixed shunt", demand.ReadFixedShunt);
        ReadSection("generator", units.Read);
        ReadSection("branch", branches.ReadLine);
        if (file.Revision >= 34)
            ReadSection("system switching device", branches.ReadSwitch);
        ReadSection("transformer", transformers.Read);
    }

    private void ReadDcLinesAndDevices()
    {
        RawTwoTerminalLines twoTerminalLines = new(file, system, ids);
        RawVscLines vscLines = new(file, system, ids);
        RawSwitchedShunts switchedShunts = new(file, system.Buses);
        RawOmissions omissions = new(file, system);

        file.Skip("area");
        ReadOptionalSection("two-terminal DC", twoTerminalLines.Read);
        ReadOptionalSection("VSC DC line", vscLines.Read);
        if (file.Revision == 30)
            ReadOptionalSection("switched shunt", switchedShunts.Read);
        file.Skip("impedance correction");
        ReadOptionalSection("multi-terminal DC", omissions.NoteMultiTerminalLine);
        ReadOptionalSection("multi-section line", omissions.NoteMultiSectionLine);
        file.Skip("zone");
        file.Skip("inter-area transfer");
        file.Skip("owner");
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

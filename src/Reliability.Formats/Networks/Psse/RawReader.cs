using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Reads a PSS/E RAW file of revision 30 to 35.</summary>
internal sealed class RawReader
{
    // With the format's default voltage limits.
    private static readonly BusAc Unloaded = new()
    {
        PeakLoadMvar = 0,
        MinVoltagePu = 0.9,
        MaxVoltagePu = 1.1,
    };

    private readonly ImportBuilder system = new();
    private readonly HashSet<string> loadBuses = [];
    private readonly RawFile file;
    private readonly RawIds ids;

    private RawReader(RawFile file) => (this.file, ids) = (file, new(system.Notes));

    public static ImportedSystem Read(string text, string name, Findings findings)
    {
        RawReader reader = new(new(text, name));
        reader.ReadAcNetwork();
        reader.ReadTheRest(findings);
        return reader.system.Build(new(name), reader.file.BaseMva, findings);
    }

    private void ReadAcNetwork()
    {
        Each("bus", ReadBus);
        Each("load", ReadLoad);
        if (file.Revision >= 31)
            Each("fixed shunt", ReadShunt);
        Each("generator", ReadUnit);
        Each("branch", ReadLine);
        if (file.Revision >= 34)
            Each("system switching device", ReadSwitch);
        Each("transformer", new RawTransformers(file, system, ids).Read);
    }

    private void ReadTheRest(Findings findings)
    {
        RawDcLines dcLines = new(file, system, ids);
        file.Skip("area");
        Each("two-terminal DC", dcLines.ReadTwoTerminal, isOptional: true);
        Each("VSC DC line", dcLines.ReadVoltageSource, isOptional: true);
        if (file.Revision == 30)
            Each("switched shunt", new RawSwitchedShunts(file, system).Read, isOptional: true);
        file.Skip("impedance correction");
        Each("multi-terminal DC", dcLines.LeaveOutMultiTerminal, isOptional: true);
        Each("multi-section line", NoteMultiSectionLine, isOptional: true);
        file.Skip("zone");
        file.Skip("inter-area transfer");
        file.Skip("owner");
        if (file.IsCutOff)
            findings.Warn(
                file.Here,
                "the file ends before its last sections, and with no Q record. If it was cut short, DC lines may be missing."
            );
        Each("FACTS device", LeaveOutFacts, isOptional: true);
        if (file.Revision >= 31)
            Each("switched shunt", new RawSwitchedShunts(file, system).Read, isOptional: true);

        // The lines of a GNE record can look like the end of a section, so nothing after one can be trusted.
        if (file.Section("GNE device", isOptional: true).FirstOrDefault() is { } device)
        {
            findings.Warn(
                device.Place,
                "GNE devices are left out, and so are any induction machines and substations after them."
            );
            return;
        }
        Each("induction machine", ReadInductionMachine, isOptional: true);
        if (file.Section("substation", isOptional: true).FirstOrDefault() is { } substation)
            findings.Warn(
                substation.Place,
                "the nodes and switches inside substations are left out: each bus is one node, whichever switches are open."
            );
    }

    private void Each(string section, Action<NetworkRecord> read, bool isOptional = false)
    {
        foreach (NetworkRecord record in file.Section(section, isOptional))
            read(record);
    }

    private void ReadBus(NetworkRecord record)
    {
        (bool holdsShunt, bool holdsLimits) = (file.Revision == 30, file.Revision >= 33);
        Bus bus = new(record.Id(1, "I", NumberBounds.BusNumber with { Least = 1 }), 0)
        {
            Area = record.Id(holdsShunt ? 7 : 5, "AREA", NumberBounds.BusNumber, absent: 1),
            Ac = !holdsLimits
                ? Unloaded
                : Unloaded with
                {
                    MaxVoltagePu = record.Number(10, "NVHI", NumberBounds.Signed, absent: Unloaded.MaxVoltagePu),
                    MinVoltagePu = record.Number(11, "NVLO", NumberBounds.Signed, absent: Unloaded.MinVoltagePu),
                },
        };
        long type = record.Whole(4, "IDE", NumberBounds.BusType, absent: 1);
        system.AddBus(
            record.Place,
            bus,
            record.Number(3, "BASKV", NumberBounds.NotNegative, absent: 0),
            isIsolated: type == 4
        );
        if (holdsShunt)
            system.AddShunt(
                bus.Id,
                record.Number(5, "GL", NumberBounds.Mw, absent: 0),
                record.Number(6, "BL", NumberBounds.Mw, absent: 0)
            );
        if (type == 1)
            loadBuses.Add(bus.Id);
    }

    /// <summary>At nominal voltage, constant power, current and admittance are all just MW and Mvar. An inductive admittance is negative.</summary>
    private void ReadLoad(NetworkRecord record)
    {
        double mw =
            record.Number(6, "PL", NumberBounds.Mw, absent: 0)
            + record.Number(8, "IP", NumberBounds.Mw, absent: 0)
            + record.Number(10, "YP", NumberBounds.Mw, absent: 0);
        double mvar =
            record.Number(7, "QL", NumberBounds.Mw, absent: 0)
            + record.Number(9, "IQ", NumberBounds.Mw, absent: 0)
            - record.Number(11, "YQ", NumberBounds.Mw, absent: 0);
        bool generates = file.Revision >= 34 && record.Whole(17, "DGENF", NumberBounds.Status, absent: 0) == 1;
        double generatedMw = generates ? record.Number(15, "DGENP", NumberBounds.Mw, absent: 0) : 0;
        double generatedMvar = generates ? record.Number(16, "DGENQ", NumberBounds.Mw, absent: 0) : 0;
        if (Add(record, "loads", system.AddDemand, mw - generatedMw, mvar - generatedMvar) && generatedMw != 0)
            system.Notes.Add(
                record.Place,
                "distributed generation is taken off its load, and never fails",
                NameOfDemand(record)
            );
    }

    private void ReadShunt(NetworkRecord record) =>
        Add(
            record,
            "shunts",
            system.AddShunt,
            record.Number(4, "GL", NumberBounds.Mw, absent: 0),
            record.Number(5, "BL", NumberBounds.Mw, absent: 0)
        );

    private void ReadInductionMachine(NetworkRecord record)
    {
        if (Add(record, "induction machines", system.AddDemand, record.Number(14, "PSET", NumberBounds.Mw), 0))
            system.Notes.Add(
                record.Place,
                "induction machines count as a demand of their scheduled power",
                NameOfDemand(record)
            );
    }

    /// <summary>Loads, shunts and induction machines all start with their bus, their id and their status.</summary>
    private bool Add(NetworkRecord record, string kind, Action<string, double, double> add, double mw, double mvar)
    {
        string bus = system.BusAt(record, 1, "I");
        bool inService = record.Status(3, "STATUS");
        if (inService)
            add(bus, mw, mvar);
        else if (mw != 0)
            system.Notes.Add(record.Place, $"{kind} that are out of service are left out", NameOfDemand(record));
        return inService;
    }

    private static string NameOfDemand(NetworkRecord record) => $"{record[2].Quote()} at bus {record[1]}";

    private void ReadUnit(NetworkRecord record)
    {
        int status = file.Revision >= 35 ? 16 : 15;
        string bus = system.BusAt(record, 1, "I");
        Generator unit = new(
            ids.Claim(record.Place, "G", record[2], bus),
            bus,
            record.Number(status + 2, "PT", NumberBounds.Mw, absent: ImportBuilder.PlaceholderMw)
        )
        {
            Reactive = new(
                record.Number(6, "QB", NumberBounds.Mw, absent: -ImportBuilder.PlaceholderMw),
                record.Number(5, "QT", NumberBounds.Mw, absent: ImportBuilder.PlaceholderMw)
            ),
        };
        if (system.AddUnit(record.Place, unit, record.Status(status, "STAT")) && loadBuses.Contains(bus))
            system.Notes.Add(
                record.Place,
                "units whose status is 1 count as available, even at a load bus (type 1)",
                unit.Id
            );
    }

    private void ReadLine(NetworkRecord record)
    {
        bool hasName = file.Revision >= 34;
        if (hasName && record[7].Number is not null)
            throw record.Fault(
                7,
                "NAME",
                $"revision {file.Revision} has the name of the branch here, not a number. Is the revision in the header right?"
            );

        (int rating, int shunt) = hasName ? (8, 20) : (7, 10);
        Branch line = ReadBranch(record, "L", reactance: record.Number(5, "X", NumberBounds.Signed), rating) with
        {
            Ac = new(
                record.Number(4, "R", NumberBounds.Signed, absent: 0),
                record.Number(6, "B", NumberBounds.Signed, absent: 0)
            )
            {
                FromShuntPu = record.Number(shunt + 1, "BI", NumberBounds.Signed, absent: 0),
                ToShuntPu = record.Number(shunt + 3, "BJ", NumberBounds.Signed, absent: 0),
            },
        };
        if (system.AddBranch(record.Place, line, isTransformer: false, record.Status(shunt + 4, "ST")))
        {
            system.AddShunt(line.From, file.BaseMva * record.Number(shunt, "GI", NumberBounds.Signed, absent: 0), 0);
            system.AddShunt(line.To, file.BaseMva * record.Number(shunt + 2, "GJ", NumberBounds.Signed, absent: 0), 0);
        }
    }

    private void ReadSwitch(NetworkRecord record)
    {
        // 0 is open, 1 closed, and 2 stuck closed.
        Branch device = ReadBranch(
            record,
            "S",
            reactance: record.Number(4, "X", NumberBounds.Signed, absent: 0),
            rating: 5
        ) with
        {
            Ac = new(0, 0),
        };
        system.AddBranch(
            record.Place,
            device,
            isTransformer: false,
            inService: record.Whole(17, "STAT", new(0, 2), absent: 1) > 0
        );
    }

    private Branch ReadBranch(NetworkRecord record, string kind, double reactance, int rating)
    {
        // A minus sign marks the metered end.
        NumberBounds signed = NumberBounds.BusNumber with { Least = -NumberBounds.BusNumber.Most };
        (string from, string to) = (system.BusAt(record, 1, "I", signed), system.BusAt(record, 2, "J", signed));
        return record.Rate(new(ids.Claim(record.Place, kind, record[3], from, to), from, to, reactance), rating);
    }

    private void NoteMultiSectionLine(NetworkRecord record) =>
        system.Notes.Add(
            record.Place,
            "the sections of a multi-section line are separate branches, and fail separately",
            $"{record[3].Quote()} from bus {system.BusAt(record, 1, "I")}"
        );

    private void LeaveOutFacts(NetworkRecord record)
    {
        if (record.Whole(4, "MODE", NumberBounds.NotNegative, absent: 1) == 0)
            return;
        bool isInSeries = record.Whole(3, "J", NumberBounds.BusNumber, absent: 0) != 0;
        system.Notes.Add(
            record.Place,
            isInSeries
                ? "series FACTS devices are left out, and so is the path through them"
                : "shunt FACTS devices are left out",
            record[1].Quote()
        );
    }
}

using Reliability.Core.Model;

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

    private readonly SystemBuilder system = new();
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

    private void Each(string section, Action<Record> read, bool isOptional = false)
    {
        foreach (Record record in file.Section(section, isOptional))
            read(record);
    }

    private void ReadBus(Record record)
    {
        (bool holdsShunt, bool holdsLimits) = (file.Revision == 30, file.Revision >= 33);
        Bus bus = new(record.Id(1, "I", Bounds.BusNumber with { Least = 1 }), 0)
        {
            Area = record.Id(holdsShunt ? 7 : 5, "AREA", Bounds.BusNumber, absent: 1),
            Ac = !holdsLimits
                ? Unloaded
                : Unloaded with
                {
                    MaxVoltagePu = record.Number(10, "NVHI", Bounds.Signed, absent: Unloaded.MaxVoltagePu),
                    MinVoltagePu = record.Number(11, "NVLO", Bounds.Signed, absent: Unloaded.MinVoltagePu),
                },
        };
        long type = record.Whole(4, "IDE", Bounds.BusType, absent: 1);
        system.AddBus(
            record.Place,
            bus,
            record.Number(3, "BASKV", Bounds.NotNegative, absent: 0),
            isIsolated: type == 4
        );
        if (holdsShunt)
            system.AddShunt(
                bus.Id,
                record.Number(5, "GL", Bounds.Mw, absent: 0),
                record.Number(6, "BL", Bounds.Mw, absent: 0)
            );
        if (type == 1)
            loadBuses.Add(bus.Id);
    }

    /// <summary>At nominal voltage, constant power, current and admittance are all just MW and Mvar. An inductive admittance is negative.</summary>
    private void ReadLoad(Record record)
    {
        double mw =
            record.Number(6, "PL", Bounds.Mw, absent: 0)
            + record.Number(8, "IP", Bounds.Mw, absent: 0)
            + record.Number(10, "YP", Bounds.Mw, absent: 0);
        double mvar =
            record.Number(7, "QL", Bounds.Mw, absent: 0)
            + record.Number(9, "IQ", Bounds.Mw, absent: 0)
            - record.Number(11, "YQ", Bounds.Mw, absent: 0);
        bool generates = file.Revision >= 34 && record.Whole(17, "DGENF", Bounds.Status, absent: 0) == 1;
        double generatedMw = generates ? record.Number(15, "DGENP", Bounds.Mw, absent: 0) : 0;
        double generatedMvar = generates ? record.Number(16, "DGENQ", Bounds.Mw, absent: 0) : 0;
        if (Add(record, "loads", system.AddDemand, mw - generatedMw, mvar - generatedMvar) && generatedMw != 0)
            system.Notes.Add(
                record.Place,
                "distributed generation is taken off its load, and never fails",
                NameOfDemand(record)
            );
    }

    private void ReadShunt(Record record) =>
        Add(
            record,
            "shunts",
            system.AddShunt,
            record.Number(4, "GL", Bounds.Mw, absent: 0),
            record.Number(5, "BL", Bounds.Mw, absent: 0)
        );

    private void ReadInductionMachine(Record record)
    {
        if (Add(record, "induction machines", system.AddDemand, record.Number(14, "PSET", Bounds.Mw), 0))
            system.Notes.Add(
                record.Place,
                "induction machines count as a demand of their scheduled power",
                NameOfDemand(record)
            );
    }

    /// <summary>Loads, shunts and induction machines all start with their bus, their id and their status.</summary>
    private bool Add(Record record, string kind, Action<string, double, double> add, double mw, double mvar)
    {
        string bus = system.BusAt(record, 1, "I");
        bool inService = record.Status(3, "STATUS");
        if (inService)
            add(bus, mw, mvar);
        else if (mw != 0)
            system.Notes.Add(record.Place, $"{kind} that are out of service are left out", NameOfDemand(record));
        return inService;
    }

    private static string NameOfDemand(Record record) => $"{record[2].Quote()} at bus {record[1]}";

    private void ReadUnit(Record record)
    {
        int status = file.Revision >= 35 ? 16 : 15;
        string bus = system.BusAt(record, 1, "I");
        Generator unit = new(
            ids.Claim(record.Place, "G", record[2], bus),
            bus,
            record.Number(status + 2, "PT", Bounds.Mw, absent: SystemBuilder.PlaceholderMw)
        )
        {
            Reactive = new(
                record.Number(6, "QB", Bounds.Mw, absent: -SystemBuilder.PlaceholderMw),
                record.Number(5, "QT", Bounds.Mw, absent: SystemBuilder.PlaceholderMw)
            ),
        };
        if (system.AddUnit(record.Place, unit, record.Status(status, "STAT")) && loadBuses.Contains(bus))
            system.Notes.Add(
                record.Place,
                "units whose status is 1 count as available, even at a load bus (type 1)",
                unit.Id
            );
    }

    private void ReadLine(Record record)
    {
        bool hasName = file.Revision >= 34;
        if (hasName && record[7].Number is not null)
            throw record.Fault(
                7,
                "NAME",
                $"revision {file.Revision} has the name of the branch here, not a number. Is the revision in the header right?"
            );

        (int rating, int shunt) = hasName ? (8, 20) : (7, 10);
        Branch line = ReadBranch(record, "L", reactance: record.Number(5, "X", Bounds.Signed), rating) with
        {
            Ac = new(record.Number(4, "R", Bounds.Signed, absent: 0), record.Number(6, "B", Bounds.Signed, absent: 0))
            {
                FromShuntPu = record.Number(shunt + 1, "BI", Bounds.Signed, absent: 0),
                ToShuntPu = record.Number(shunt + 3, "BJ", Bounds.Signed, absent: 0),
            },
        };
        if (system.AddBranch(record.Place, line, isTransformer: false, record.Status(shunt + 4, "ST")))
        {
            system.AddShunt(line.From, file.BaseMva * record.Number(shunt, "GI", Bounds.Signed, absent: 0), 0);
            system.AddShunt(line.To, file.BaseMva * record.Number(shunt + 2, "GJ", Bounds.Signed, absent: 0), 0);
        }
    }

    private void ReadSwitch(Record record)
    {
        // 0 is open, 1 closed, and 2 stuck closed.
        Branch device = ReadBranch(
            record,
            "S",
            reactance: record.Number(4, "X", Bounds.Signed, absent: 0),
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

    private Branch ReadBranch(Record record, string kind, double reactance, int rating)
    {
        // A minus sign marks the metered end.
        Bounds signed = Bounds.BusNumber with { Least = -Bounds.BusNumber.Most };
        (string from, string to) = (system.BusAt(record, 1, "I", signed), system.BusAt(record, 2, "J", signed));
        return record.Rate(new(ids.Claim(record.Place, kind, record[3], from, to), from, to, reactance), rating);
    }

    private void NoteMultiSectionLine(Record record) =>
        system.Notes.Add(
            record.Place,
            "the sections of a multi-section line are separate branches, and fail separately",
            $"{record[3].Quote()} from bus {system.BusAt(record, 1, "I")}"
        );

    private void LeaveOutFacts(Record record)
    {
        if (record.Whole(4, "MODE", Bounds.NotNegative, absent: 1) == 0)
            return;
        bool isInSeries = record.Whole(3, "J", Bounds.BusNumber, absent: 0) != 0;
        system.Notes.Add(
            record.Place,
            isInSeries
                ? "series FACTS devices are left out, and so is the path through them"
                : "shunt FACTS devices are left out",
            record[1].Quote()
        );
    }
}

using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Notes the records of a RAW file for which the system has no place.</summary>
internal sealed class RawOmissions(RawFile file, ImportBuilder system)
{
    /// <summary>Passes over the further lines, one for each converter, DC bus and DC link.</summary>
    public void NoteMultiTerminalLine(NetworkRecord head)
    {
        long converters = head.WholeNumber(MultiTerminal.NCONV);
        long dcBuses = head.WholeNumber(MultiTerminal.NDCBS);
        long dcLinks = head.WholeNumber(MultiTerminal.NDCLN);
        for (long i = 0; i < converters + dcBuses + dcLinks; i++)
            file.NextLineOf(head);

        bool isBlocked = head.WholeNumber(MultiTerminal.MDC) == 0;
        string note = isBlocked
            ? "multi-terminal DC lines that are blocked are left out"
            : "multi-terminal DC lines are left out, and so is the power they carry";
        system.Notes.Add(head.Place, note, head[MultiTerminal.NAME].Quote());
    }

    public void NoteMultiSectionLine(NetworkRecord record)
    {
        const string Note = "the sections of a multi-section line are separate branches, and fail separately";
        string bus = system.Buses.NamedBy(record, MultiSection.I);
        system.Notes.Add(record.Place, Note, $"{record[MultiSection.ID].Quote()} from bus {bus}");
    }

    public void NoteFactsDevice(NetworkRecord record)
    {
        bool inService = record.WholeNumber(Facts.MODE) != 0;
        if (!inService)
            return;

        bool isInSeries = record.WholeNumber(Facts.J) != 0;
        string note = isInSeries
            ? "series FACTS devices are left out, and so is the path through them"
            : "shunt FACTS devices are left out";
        system.Notes.Add(record.Place, note, record[Facts.NAME].Quote());
    }

    public void NoteInterface(NetworkRecord record) =>
        system.Notes.Add(record.Place, "the limits on the flow across interfaces are not applied", record[1].Quote());

    private static class MultiTerminal
    {
        public static readonly RecordColumn NAME = RecordColumn.Text(1, "NAME");
        public static readonly RecordColumn NCONV = new(2, "NCONV", NumberBounds.NotNegative);
        public static readonly RecordColumn NDCBS = new(3, "NDCBS", NumberBounds.NotNegative);
        public static readonly RecordColumn NDCLN = new(4, "NDCLN", NumberBounds.NotNegative);
        public static readonly RecordColumn MDC = new(5, "MDC", new NumberBounds(0, 2), Default: 0);
    }

    private static class MultiSection
    {
        public static readonly RecordColumn I = new(1, "I", NumberBounds.BusNumber);
        public static readonly RecordColumn ID = RecordColumn.Text(3, "ID");
    }

    private static class Facts
    {
        public static readonly RecordColumn NAME = RecordColumn.Text(1, "NAME");
        public static readonly RecordColumn J = new(3, "J", NumberBounds.BusNumber, Default: 0);
        public static readonly RecordColumn MODE = new(4, "MODE", NumberBounds.NotNegative, Default: 1);
    }
}

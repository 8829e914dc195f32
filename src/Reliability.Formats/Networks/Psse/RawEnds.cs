using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>The two buses and the circuit with which the record of a line or a switch starts.</summary>
internal sealed record RawEnds(string From, string To, RecordField Circuit)
{
    /// <summary>A minus sign before a bus number marks the metered end.</summary>
    private static readonly NumberBounds SignedBusNumber = NumberBounds.BusNumber with
    {
        Least = -NumberBounds.BusNumber.Most,
    };

    private static readonly RecordColumn I = new(1, "I", SignedBusNumber);
    private static readonly RecordColumn J = new(2, "J", SignedBusNumber);
    private static readonly RecordColumn CKT = RecordColumn.Text(3, "CKT");

    public static RawEnds Of(NetworkRecord record, ImportedBuses buses) =>
        new(buses.NamedBy(record, I), buses.NamedBy(record, J), record[CKT]);
}

using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.RtsGmlc;

/// <summary>Reads the ids in the tables of equipment. Each method gives null once a problem is reported.</summary>
internal sealed class RtsIds(ImportedBuses buses, TotalRows totalsOfBuses)
{
    private readonly Dictionary<string, InputPlace> placeById = [];

    /// <summary>The id of the row's own equipment, which no other row of any table may have.</summary>
    public string? Claim(Row row, Column column)
    {
        if (row.Text(column) is not { } id)
            return null;
        if (placeById.TryAdd(id, row.Place))
            return id;

        InputPlace first = placeById[id];
        row.Reject(column, $"{Spelling.Quote(id)} is already on line {first.Line} of {first.File}.");
        return null;
    }

    /// <summary>The id of a bus, which must be listed.</summary>
    public string? Bus(Row row, Column column)
    {
        if (row.Text(column) is not { } bus)
            return null;
        totalsOfBuses.MarkInUse(bus);
        if (buses.Lists(bus))
            return bus;

        // pandas writes 101 as 101.0 in any column that it has made of floats.
        string otherSpelling = bus.EndsWith(".0", StringComparison.Ordinal) ? bus[..^2] : $"{bus}.0";
        if (bus.All(c => char.IsAsciiDigit(c) || c == '.') && buses.Lists(otherSpelling))
            return otherSpelling;

        row.Reject(column, $"bus.csv does not list bus {bus}.");
        return null;
    }
}

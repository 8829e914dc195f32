using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>A number of outage data, and the range that rounds to it as it is printed. A bare 0 is exact.</summary>
internal sealed record PrintedNumber(Column Column, double Value, double Low, double High)
{
    /// <summary>Null for an empty cell, and once a problem is reported.</summary>
    public static PrintedNumber? Read(Row row, Column column)
    {
        if (row.PrintedNumber(column, 0, InputLimits.MostMeanHours) is not { } number)
            return null;
        return new PrintedNumber(column, number.Value, number.Value - number.Rounding, number.Value + number.Rounding);
    }
}

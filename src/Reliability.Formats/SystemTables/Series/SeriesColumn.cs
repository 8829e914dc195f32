using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The numbers under a heading such as wind_pu, which gives their name and their unit.</summary>
internal sealed class SeriesColumn(Column column, string name, SeriesUnit unit)
{
    public Column Column => column;

    public string Name => name;

    public SeriesUnit Unit => unit;

    /// <summary>In the order of the rows.</summary>
    public List<double> Values { get; } = [];

    public double Highest { get; private set; } = double.NegativeInfinity;

    /// <summary>The first line that has the highest value.</summary>
    public int? LineOfHighest { get; private set; }

    /// <summary>Adds a row's value, or 0 in place of one that is reported as missing or bad.</summary>
    public void Read(Row row, double least)
    {
        double? value = row.Number(column, least, InputLimits.MostMw);
        if (value is null)
        {
            // Number reports a bad cell, but not an empty one of an optional column.
            row.Require(column);
        }
        else if (value > Highest)
        {
            Highest = value.Value;
            LineOfHighest = row.Place.Line;
        }
        Values.Add(value ?? 0);
    }

    /// <summary>Frees the memory of the values.</summary>
    public void Release()
    {
        Values.Clear();
        Values.TrimExcess();
    }
}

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

    public (double Value, int? Line) Highest { get; set; } = (double.NegativeInfinity, null);
}

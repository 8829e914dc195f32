using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>A column that holds a series, or one weather year of it.</summary>
/// <param name="Column">It is read in its own unit.</param>
/// <param name="Name">The name by which buses or units follow it.</param>
internal sealed record SeriesHeading(Column Column, string Name)
{
    private const int LongestName = 200;

    /// <summary>The weather year that it holds; null if it holds them all.</summary>
    public string? Year { get; init; }

    /// <summary>
    /// The unit of the model that its values are converted to. The energy of a step is its mean power.
    /// </summary>
    public (SeriesUnit Kind, UnitOfMeasure? Measure) ModelUnit =>
        Column.Unit?.Dimension switch
        {
            Dimension.Share => (SeriesUnit.PerUnit, Units.PerUnit),
            Dimension.Power => (SeriesUnit.Megawatts, Units.Megawatt),
            Dimension.Energy => (SeriesUnit.Megawatts, Units.MegawattHour),
            Dimension.Speed => (SeriesUnit.MetresPerSecond, Units.MetrePerSecond),
            _ => (SeriesUnit.Unstated, null),
        };

    /// <summary>Whether its heading has another unit than pu, MW or m/s.</summary>
    public bool IsConverted => Column.Unit != ModelUnit.Measure || Column.Unit?.Dimension == Dimension.Energy;

    /// <summary>Whether a heading is a name and then a unit, as wind_pu, Load (GW) and hub speed [m/s] are.</summary>
    public static bool IsOne(Heading heading) =>
        heading.Stem.Length is > 0 and <= LongestName
        && heading.Unit?.Dimension is Dimension.Share or Dimension.Power or Dimension.Energy or Dimension.Speed;

    /// <summary>The column with this heading; null if it is not that of a series.</summary>
    public static Column? ColumnOf(string heading) =>
        IsOne(Heading.Parse(heading)) ? new Column(heading, ColumnUse.Optional) : null;

    /// <summary>
    /// Has a column of a sheet read as a series, in the unit of its heading or else in the one given.
    /// </summary>
    public static SeriesHeading Adopt(ColumnMap map, Slot slot, string name, UnitOfMeasure? unit)
    {
        Column column = new(slot.Heading.Text, ColumnUse.Optional) { Unit = unit };
        bool converts = unit is not null && slot.Heading.Unit?.Dimension == unit.Dimension;
        map.Assign(column, slot with { Heading = slot.Heading with { Unit = converts ? slot.Heading.Unit : null } });
        return new SeriesHeading(column, name);
    }
}

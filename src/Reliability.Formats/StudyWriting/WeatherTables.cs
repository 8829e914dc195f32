using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.SystemTables.Series;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using static Reliability.Formats.Tables.CsvText;

namespace Reliability.Formats.StudyWriting;

/// <summary>A system's weather years as the tables of a study, with every series per unit.</summary>
internal static class WeatherTables
{
    public static IEnumerable<OutputTable> All(PowerSystem system)
    {
        ImmutableArray<WeatherYear> years = system.WeatherYears;
        string[] loads = [.. system.Buses.Select(bus => bus.Series).Distinct()];
        string[] availabilities = [.. system.Generators.Select(unit => unit.Series).OfType<string>().Distinct()];

        yield return Hourly(HourlyTable.Load, years, loads, LoadSeries.NameInTable);
        if (availabilities.Length > 0)
            yield return Hourly(HourlyTable.Availability, years, availabilities, name => name);
        if (years.Length > 1)
            yield return OutputTable.Of(WeatherYearTable.Schema, years.Select(ProbabilityRow));
    }

    private static OutputCell[] ProbabilityRow(WeatherYear year) =>
        [new(TimeColumns.WeatherYear.Name, year.Name), new("probability", year.Probability)];

    /// <summary>The lines are made as they are written, so that a long table is never held as text.</summary>
    private static OutputTable Hourly(
        TableSchema schema,
        ImmutableArray<WeatherYear> years,
        string[] series,
        Func<string, string> nameInTable
    )
    {
        bool isDated = years.All(year => year.Start.HasValue);
        Column clock = isDated ? TimeColumns.Timestamp : TimeColumns.Hour;
        IEnumerable<string> seriesHeadings = series.Select(name => EscapeFormula($"{nameInTable(name)}_pu"));
        string[] header = [TimeColumns.WeatherYear.Name, clock.Name, .. seriesHeadings];
        IEnumerable<string[]> lines = years.SelectMany(year => LinesOf(year, series, isDated)).Prepend(header);

        // One year with no name needs no first column to name it.
        bool isOneUnnamedYear = years is [{ Name: "" }];
        return new OutputTable(schema, isOneUnnamedYear ? lines.Select(line => line.Skip(1)) : lines);
    }

    private static IEnumerable<string[]> LinesOf(WeatherYear year, string[] series, bool isDated)
    {
        ImmutableArray<double>[] columns = [.. series.Select(name => year.Series[name])];
        ClockTime? start = isDated ? new ClockTime(year.Start!.Value, Offset: null) : null;
        for (int hour = 0; hour < year.Hours; hour++)
        {
            string time = start?.AddHours(hour).ToString() ?? Number(hour + 1);
            yield return [EscapeFormula(year.Name), time, .. columns.Select(values => Number(values[hour]))];
        }
    }
}

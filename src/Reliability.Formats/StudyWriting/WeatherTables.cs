using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.SystemTables.Series;
using Reliability.Formats.Tables;
using static Reliability.Formats.Tables.CsvText;

namespace Reliability.Formats.StudyWriting;

/// <summary>A system's weather years as the tables of a study, with every series per unit.</summary>
internal static class WeatherTables
{
    public static IEnumerable<OutputTable> All(PowerSystem system)
    {
        ImmutableArray<WeatherYear> years = system.WeatherYears;
        yield return Hourly(
            HourlyTable.Load,
            years,
            [.. system.Buses.Select(bus => bus.Series).Distinct()],
            LoadSeries.NameInTable
        );
        if (system.Generators.Select(unit => unit.Series).OfType<string>().Distinct().ToArray() is [_, ..] availability)
            yield return Hourly(HourlyTable.Availability, years, availability, name => name);
        if (years.Length > 1)
            yield return new(
                WeatherYearTable.Schema,
                [
                    [TimeColumns.WeatherYear.Name, "probability"],
                    .. years.Select(year => new[] { Literal(year.Name), Number(year.Probability) }),
                ]
            );
    }

    private static OutputTable Hourly(
        TableSchema schema,
        ImmutableArray<WeatherYear> years,
        string[] series,
        Func<string, string> nameInTable
    )
    {
        int first = years is [{ Name: "" }] ? 1 : 0;
        bool isDated = years.All(year => year.Start.HasValue);
        string[] header =
        [
            TimeColumns.WeatherYear.Name,
            isDated ? "timestamp" : "hour",
            .. series.Select(name => Literal($"{nameInTable(name)}_pu")),
        ];
        return new(schema, years.SelectMany(Lines).Prepend(header).Select(line => line.Skip(first)));

        IEnumerable<string[]> Lines(WeatherYear year)
        {
            ImmutableArray<double>[] columns = [.. series.Select(name => year.Series[name])];
            for (int hour = 0; hour < year.Hours; hour++)
            {
                string time = isDated
                    ? new ClockTime(year.Start!.Value, null).AddHours(hour).ToString()
                    : Number(hour + 1);
                yield return [Literal(year.Name), time, .. columns.Select(values => Number(values[hour]))];
            }
        }
    }
}

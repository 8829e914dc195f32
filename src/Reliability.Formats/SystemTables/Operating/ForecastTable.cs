using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Operating;

/// <summary>The hours ahead whose operating risk is wanted, one a row.</summary>
internal static class ForecastTable
{
    private const int MostHours = 31 * Calendar.HoursPerDay;

    private static readonly Column Hour = new("hour");
    private static readonly Column Load = new("load_mw") { OtherHeadings = "demand_mw" };
    private static readonly Column Wind = new("wind_mw", ColumnUse.Optional);

    public static TableSchema Schema { get; } = new("forecast", Hour, Load, Wind);

    /// <summary>In order of time.</summary>
    public static ImmutableArray<ForecastHour> Read(IReadOnlyList<Row> rows)
    {
        bool hasWind = rows.Any(row => row.Has(Wind));
        SortedDictionary<int, ForecastHour> hours = [];
        foreach (Row row in rows.Take(MostHours))
        {
            if (ReadHour(row, hasWind) is not { } forecast)
                continue;
            if (forecast.LoadMw == 0)
                row.Reject(Load, "the load must be above 0.");
            else if (!hours.TryAdd(forecast.Hour, forecast))
                row.Reject(Hour, $"hour {row.RawText(Hour)} is already in an earlier row.");
        }

        if (rows.Count > MostHours)
            rows[MostHours].Reject($"a forecast has at most {MostHours} hours.");
        return [.. hours.Values];
    }

    /// <summary>If any row gives the wind, every row must.</summary>
    private static ForecastHour? ReadHour(Row row, bool hasWind)
    {
        double? windMw = hasWind && row.Require(Wind) ? row.Number(Wind, 0, InputLimits.MostMw) : null;
        int? hour = row.WholeNumber(Hour, 0);
        double? loadMw = row.Number(Load, 0, InputLimits.MostMw);
        if (hour is null || loadMw is null)
            return null;
        return new ForecastHour(hour.Value, loadMw.Value, windMw);
    }
}

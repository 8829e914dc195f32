using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;

namespace Reliability.Formats.SystemTables.Operating;

/// <summary>The hours ahead whose operating risk is wanted, one a row.</summary>
internal static class ForecastTable
{
    private const int MostHours = 744;

    private static readonly Column Hour = new("hour");
    private static readonly Column Load = new("load_mw");
    private static readonly Column Wind = new("wind_mw", ColumnUse.Optional);

    public static TableSchema Schema { get; } = new("forecast", Hour, Load, Wind);

    /// <summary>In order of time.</summary>
    public static ImmutableArray<ForecastHour> Read(IReadOnlyList<Row> rows)
    {
        bool hasWind = rows.Any(row => row.Has(Wind));
        SortedDictionary<int, ForecastHour> hours = [];
        foreach (Row row in rows.Take(MostHours))
        {
            double? windMw = hasWind && row.Needs(Wind) ? row.Number(Wind, 0, InputLimits.MostMw) : null;
            if ((row.WholeNumber(Hour, 0), row.Number(Load, 0, InputLimits.MostMw)) is not (int hour, double loadMw))
                continue;
            if (loadMw == 0)
                row.Reject(Load, "the load must be above 0.");
            else if (!hours.TryAdd(hour, new(hour, loadMw, windMw)))
                row.Reject(Hour, $"hour {row.Raw(Hour)} is already in an earlier row.");
        }
        rows.ElementAtOrDefault(MostHours)?.Reject($"a forecast has at most {MostHours} hours.");
        return [.. hours.Values];
    }
}

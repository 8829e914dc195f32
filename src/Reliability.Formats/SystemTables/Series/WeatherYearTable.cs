using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The probability of each weather year.</summary>
internal static class WeatherYearTable
{
    // Three times 0.33 is a rounded 1, but 0.5 and 0.4 are a mistake.
    private const double MostRounding = 0.005;

    private static readonly Column Name = new(TimeColumns.WeatherYear.Name, IsText: true) { Alias = "year" };
    private static readonly Column Probability = new("probability");

    public static TableSchema Schema { get; } = new("weather_years", Name, Probability);

    /// <summary>The years with the table's probabilities, less those whose probability is 0.</summary>
    public static ImmutableArray<WeatherYear> Apply(Table table, ImmutableArray<WeatherYear> years, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        string[] names = [.. years.Select(year => year.Name)];
        Dictionary<string, double> given = [];
        IdColumn ids = new(Name);
        foreach (Row row in table.Rows)
        {
            string name = ids.Read(row);
            given[name] = row.Number(Probability, 0, 1) ?? 0;
            if (row.Has(Name) && !names.Contains(name))
                row.Reject(
                    Name,
                    $"the series have no weather year {Spelling.Quote(name)}. {(names is [""] ? "They have one year, with no name." : $"They have {Spelling.Some(names)}.")}"
                );
        }
        if (findings.ProblemCount > problemsBefore)
            return years;

        double sum = given.Values.Order().Sum();
        bool isWhole = Math.Abs(sum - 1) < 1e-12;
        if (names.Except(given.Keys).ToArray() is [_, ..] unlisted)
            findings.Reject(
                table.Place,
                $"no probability is given for the weather year {Spelling.Some(unlisted)}. To leave one out, give it 0."
            );
        else if (
            !isWhole
            && (
                sum == 0
                || Math.Abs(sum - 1)
                    > table
                        .Rows.Where(row => row.Raw(Probability) != "0")
                        .Sum(row => Math.Min(MostRounding, NumberText.Rounding(row.Raw(Probability))))
            )
        )
            findings.Reject(table.Place, Invariant($"the probabilities add up to {sum:G12}, not 1."));
        else if (Math.Abs(sum - 1) > 1e-9)
            findings.Warn(table.Place, Invariant($"the probabilities add up to {sum:G12}, and were scaled to 1."));
        return findings.ProblemCount > problemsBefore
            ? years
            :
            [
                .. years
                    .Where(year => given[year.Name] > 0)
                    .Select(year => year with { Probability = given[year.Name] / (isWhole ? 1 : sum) }),
            ];
    }
}

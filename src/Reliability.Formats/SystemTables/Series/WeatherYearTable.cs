using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Tables;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>The probability of each weather year.</summary>
internal static class WeatherYearTable
{
    // Three times 0.33 is a rounded 1, but 0.5 and 0.4 are a mistake.
    private const double MostRounding = 0.005;

    // Probabilities whose sum is this close to 1 are taken as they are.
    private const double ExactSumTolerance = 1e-12;

    // Those whose sum is this close are scaled to 1 with no warning.
    private const double QuietScalingTolerance = 1e-9;

    private static readonly Column Name = new(TimeColumns.WeatherYear.Name, IsText: true) { Alias = "year" };
    private static readonly Column Probability = new("probability") { Unit = Units.PerUnit, OtherHeadings = "weight" };

    public static TableSchema Schema { get; } = new("weather_years", Name, Probability);

    /// <summary>The years with the table's probabilities, less those whose probability is 0.</summary>
    public static ImmutableArray<WeatherYear> Apply(Table table, ImmutableArray<WeatherYear> years, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        string[] names = [.. years.Select(year => year.Name)];
        Dictionary<string, double> given = Read(table, names);
        if (findings.ProblemCount > problemsBefore)
            return years;

        string[] unlisted = [.. names.Except(given.Keys)];
        if (unlisted.Length > 0)
        {
            findings.Reject(
                table.Place,
                $"no probability is given for the weather year {NameLists.FirstFew(unlisted)}. "
                    + "To leave one out, give it 0."
            );
            return years;
        }

        // The sum is sorted so that the order of rows changes no digit.
        double sum = given.Values.Order().Sum();
        if (Divisor(sum, table, findings) is not { } divisor)
            return years;

        IEnumerable<WeatherYear> possible = years.Where(year => given[year.Name] > 0);
        return [.. possible.Select(year => year with { Probability = given[year.Name] / divisor })];
    }

    private static Dictionary<string, double> Read(Table table, string[] yearNames)
    {
        Dictionary<string, double> probabilities = [];
        IdColumn ids = new(Name);
        foreach (Row row in table.Rows)
        {
            string name = TimeReader.YearName(ids.Read(row));
            probabilities[name] = row.Number(Probability, 0, 1) ?? 0;
            if (row.Has(Name) && !yearNames.Contains(name))
            {
                string known = yearNames is [""] ? "one year, with no name" : NameLists.FirstFew(yearNames);
                row.Reject(Name, $"the series have no weather year {Spelling.Quote(name)}. They have {known}.");
            }
        }
        return probabilities;
    }

    /// <summary>What to divide the probabilities by; null once it is reported that their sum is a mistake.</summary>
    private static double? Divisor(double sum, Table table, Findings findings)
    {
        double error = Math.Abs(sum - 1);
        if (error < ExactSumTolerance)
            return 1;

        double rounding = table.Rows.Sum(row => RoundingOf(row));
        if (sum == 0 || error > rounding)
        {
            findings.Reject(table.Place, Invariant($"the probabilities add up to {sum:G12}, not 1."));
            return null;
        }

        if (error > QuietScalingTolerance)
            findings.Warn(table.Place, Invariant($"the probabilities add up to {sum:G12}, and were scaled to 1."));
        return sum;
    }

    /// <summary>How far a row's printed probability may be from the true one.</summary>
    private static double RoundingOf(Row row) =>
        Math.Min(MostRounding, row.PrintedNumber(Probability, 0, 1)?.Rounding ?? 0);
}

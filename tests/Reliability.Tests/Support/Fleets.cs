using System.Globalization;
using Reliability.Core.Model;
using Reliability.Core.Operating;

namespace Reliability.Tests.Support;

/// <summary>Shorthand for the tests of operating risk.</summary>
internal static class Fleets
{
    /// <summary>The six states of Table 5.1 in Nepal's thesis.</summary>
    public const string SixDrops = "0.71621,0.2065,0.044944,0.015108,0.01107,0.006174";

    public static Study Rts { get; } = Systems.Named("rts79");

    public static async Task<OperatingRiskResult> RiskAsync(this Study study, StudySettings settings)
    {
        Study operating = study with { Settings = settings with { Kind = StudyKind.OperatingRisk } };
        return (OperatingRiskResult)
            await StudyRunner.RunAnyAsync(operating, null, TestContext.Current.CancellationToken);
    }

    public static async Task<OperatingHour> HourAsync(this Study study, StudySettings settings) =>
        Assert.Single((await study.RiskAsync(settings)).Hours);

    /// <summary>Units at one bus, in order of priority.</summary>
    public static Study Of(params (double MaxMw, double Ramp, double TripsPerYear, double? OutputMw)[] units)
    {
        Generator[] generators = new Generator[units.Length];
        for (int i = 0; i < units.Length; i++)
        {
            OperatingData operating = new()
            {
                Priority = i,
                RampMwPerMinute = units[i].Ramp,
                TripsPerYear = units[i].TripsPerYear,
                OutputMw = units[i].OutputMw,
                Cost = new(0, i, 0),
            };
            generators[i] = new($"U{i + 1}", "A", units[i].MaxMw) { Operating = operating };
        }
        return new("test", Systems.Of([new("A", 1)], generators, []));
    }

    /// <summary>
    /// Units of any sizes, or of round ones that make ties common, some with straight costs or no ramp, and some that
    /// never fail.
    /// </summary>
    public static OperatingUnit[] Random(Random random, int count, bool isRound)
    {
        return [.. Enumerable.Range(0, count).Select(DrawUnit)];

        OperatingUnit DrawUnit(int index)
        {
            double maxMw = Size(100);
            bool neverFails = random.Next(10) == 0;
            OutageModel? trips = neverFails ? null : new(20 + 500 * random.NextDouble(), 5 + 20 * random.NextDouble());
            double minMw = random.Next(3) * maxMw / 10;
            double rampMwPerMinute = random.Next(5) == 0 ? 0 : Size(40) / 10;
            return new($"U{index:00}", minMw, maxMw, rampMwPerMinute, trips)
            {
                Cost = new(random.Next(100), random.Next(5, 12), random.Next(3) == 0 ? 0 : 0.05 * random.NextDouble()),
            };
        }

        double Size(int most) =>
            isRound ? 10 * random.Next(1, most / 10 + 1) : most * (0.05 + 0.95 * random.NextDouble());
    }

    /// <summary>The sum over every set of failed units, of its probability times what a test makes of it.</summary>
    public static double Enumerate(double[] chances, Func<Func<int, bool>, double> test)
    {
        double sum = 0;
        foreach (int set in Enumerable.Range(0, 1 << chances.Length))
        {
            bool IsOut(int unit) => (set >> unit & 1) == 1;
            double probability = 1;
            for (int unit = 0; unit < chances.Length; unit++)
                probability *= IsOut(unit) ? chances[unit] : 1 - chances[unit];
            sum += probability * test(IsOut);
        }
        return sum;
    }

    /// <summary>Passes if the figure rounds to the printed one.</summary>
    public static void AssertPrinted(string printed, double found) =>
        Assert.Equal(
            double.Parse(printed, CultureInfo.InvariantCulture),
            found,
            Reliability.Formats.Text.NumberText.HalfOfLastDigit(printed) * (1 + 1e-6)
        );

    public static void AssertPrinted(string row, IEnumerable<double> found)
    {
        Assert.Equal(row.Split(' ').Length, found.Count());
        Assert.All(row.Split(' ').Zip(found), pair => AssertPrinted(pair.First, pair.Second));
    }
}

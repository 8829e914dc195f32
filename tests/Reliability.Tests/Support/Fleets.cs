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

    public static async Task<OperatingRiskResult> RiskAsync(this Study study, StudySettings settings) =>
        (OperatingRiskResult)
            await StudyRunner.RunAnyAsync(
                study with
                {
                    Settings = settings with { Kind = StudyKind.OperatingRisk },
                },
                null,
                TestContext.Current.CancellationToken
            );

    public static async Task<OperatingHour> HourAsync(this Study study, StudySettings settings) =>
        Assert.Single((await study.RiskAsync(settings)).Hours);

    /// <summary>Units at one bus, in order of priority.</summary>
    public static Study Of(params (double MaxMw, double Ramp, double TripsPerYear, double? OutputMw)[] units) =>
        new(
            "test",
            Systems.Of(
                [new("A", 1)],
                [
                    .. units.Select(
                        (unit, i) =>
                            new Generator($"U{i + 1}", "A", unit.MaxMw)
                            {
                                Operating = new()
                                {
                                    Priority = i,
                                    RampMwPerMinute = unit.Ramp,
                                    TripsPerYear = unit.TripsPerYear,
                                    OutputMw = unit.OutputMw,
                                    Cost = new(0, i, 0),
                                },
                            }
                    ),
                ],
                []
            )
        );

    /// <summary>Units of any sizes, or of round ones that make ties common, some with straight costs or no ramp, and some that never fail.</summary>
    public static OperatingUnit[] Random(Random random, int count, bool isRound) =>
        [
            .. Enumerable
                .Range(0, count)
                .Select(i =>
                {
                    double Size(int most) =>
                        isRound ? 10 * random.Next(1, most / 10 + 1) : most * (0.05 + 0.95 * random.NextDouble());
                    double maxMw = Size(100);
                    OutageModel? trips =
                        random.Next(10) == 0 ? null : new(20 + 500 * random.NextDouble(), 5 + 20 * random.NextDouble());
                    return new OperatingUnit(
                        $"U{i:00}",
                        random.Next(3) * maxMw / 10,
                        maxMw,
                        random.Next(5) == 0 ? 0 : Size(40) / 10,
                        trips
                    )
                    {
                        Cost = new(
                            random.Next(100),
                            random.Next(5, 12),
                            random.Next(3) == 0 ? 0 : 0.05 * random.NextDouble()
                        ),
                    };
                }),
        ];

    /// <summary>The sum over every set of failed units, of its probability times what a test makes of it.</summary>
    public static double Enumerate(double[] chances, Func<Func<int, bool>, double> test) =>
        Enumerable
            .Range(0, 1 << chances.Length)
            .Sum(set =>
                chances.Select((chance, i) => (set >> i & 1) == 1 ? chance : 1 - chance).Aggregate(1.0, (a, b) => a * b)
                * test(i => (set >> i & 1) == 1)
            );

    /// <summary>Passes if the figure rounds to the printed one.</summary>
    public static void AssertPrinted(string printed, double found) =>
        Assert.Equal(
            double.Parse(printed, CultureInfo.InvariantCulture),
            found,
            Reliability.Formats.Text.NumberText.Rounding(printed) * (1 + 1e-6)
        );

    public static void AssertPrinted(string row, IEnumerable<double> found)
    {
        Assert.Equal(row.Split(' ').Length, found.Count());
        Assert.All(row.Split(' ').Zip(found), pair => AssertPrinted(pair.First, pair.Second));
    }
}

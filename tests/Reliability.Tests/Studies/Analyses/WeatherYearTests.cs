using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Analyses;

public class WeatherYearTests
{
    private const int Hours = 24;

    private static readonly PowerSystem Town = TownWith(("mild", 0.5, 0.8), ("usual", 0.3, 1), ("cold", 0.2, 1.25));

    [Theory]
    [
        InlineData(Method.Auto, NetworkModel.Dc, 0.05),
        InlineData(Method.Plain, NetworkModel.Dc, 0),
        InlineData(Method.ControlVariate, NetworkModel.Dc, 0.05),
        InlineData(Method.CrossEntropy, NetworkModel.Dc, 0),
        InlineData(Method.StateSampling, NetworkModel.Dc, 0),
        InlineData(Method.ControlVariate, NetworkModel.CopperPlate, 0),
        InlineData(Method.Exact, NetworkModel.CopperPlate, 0.05)
    ]
    public async Task Each_year_has_the_indices_of_its_own_weather_and_they_add_up(
        Method method,
        NetworkModel network,
        double loadUncertainty
    )
    {
        StudySettings settings = new()
        {
            Method = method,
            Network = network,
            LoadUncertainty = loadUncertainty,
            Cov = 0.03,
        };

        StudyResult result = await Town.RunAsync(settings);

        Assert.Equal(
            Town.WeatherYears.Select(year => (year.Name, year.Probability)).Order(),
            result.WeatherYears!.Select(year => (year.Name, year.Probability)).Order()
        );
        foreach (WeatherYearResult year in result.WeatherYears!)
        {
            Loss truth = TruthOf(Town, year.Name, settings);
            Systems.AssertNear(truth.Hours, year.Indices.LoleHoursPerYear);
            Systems.AssertNear(truth.Hours / Hours, year.Indices.Lolp);
            Systems.AssertNear(truth.EnergyMwh, year.Indices.EensMwhPerYear);
            Systems.AssertNear(truth.EnergyMwh / Hours, year.Indices.EpnsMw);
            Systems.AssertNear(truth.Events, year.Indices.LolfPerYear);
            Systems.AssertNear(truth.Hours / truth.Events, year.Indices.LoldHours);
        }
        AssertAddsUp(result);
    }

    [Fact]
    public void The_years_of_random_systems_add_up_and_have_errors()
    {
        Method[] methods = [Method.Plain, Method.ControlVariate, Method.StateSampling];
        RandomSystems.ForSeeds(12, random =>
        {
            double share = 0.05 + 0.4 * random.NextDouble();
            PowerSystem system = TownWith(("a", share, Level()), ("b", share, Level()), ("c", 1 - 2 * share, Level()));
            Method method = methods[random.Next(methods.Length)];
            StudySettings settings = new()
            {
                Method = method,
                CrossEntropy = method == Method.StateSampling ? false : null,
                Years = random.Next(2, 200),
                Threads = 1,
            };

            StudyResult result = system.RunAsync(settings).GetAwaiter().GetResult();

            AssertAddsUp(result);
            Assert.All(result.WeatherYears!, year => Assert.True(year.Indices.EensMwhPerYear.StandardError > 0));

            double Level() => 0.3 + random.NextDouble();
        });
    }

    [Fact]
    public async Task Three_equally_likely_years_give_the_usual_error_of_a_mean()
    {
        // The unit is out a tenth of the time, so a year with load in n hours has a LOLE of n / 10.
        PowerSystem system = OneUnitWith(Loaded("a", 1 / 3.0, 50), Loaded("b", 1 / 3.0, 72), Loaded("c", 1 / 3.0, 95));

        StudyResult result = await system.RunAsync(new());

        Assert.Equal(
            [5.0, 7.2, 9.5],
            result.WeatherYears!.Select(year => Rounded(year.Indices.LoleHoursPerYear.Value))
        );
        Assert.Equal(result.Indices.LoleHoursPerYear.Value, result.WeatherUncertainty!.LoleHoursPerYear.Value);
        Assert.Equal(1.299145, result.WeatherUncertainty.LoleHoursPerYear.StandardError, 1e-6);
        Assert.Equal(0.01299145, result.WeatherUncertainty.Lolp.StandardError, 1e-8);
        Assert.Equal(129.9145, result.WeatherUncertainty.EensMwhPerYear.StandardError, 1e-4);
    }

    [Fact]
    public async Task An_unlikely_year_counts_for_little_in_that_error()
    {
        StudyResult result = await OneUnitWith(Loaded("a", 0.9, 10), Loaded("b", 0.1, 90)).RunAsync(new());

        // The mean is 1.8, and the variance 2 × (0.9² × 0.8² + 0.1² × 7.2²).
        Assert.Equal(1.44, result.WeatherUncertainty!.LoleHoursPerYear.StandardError, 1e-9);
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.ControlVariate)]
    public async Task Sampling_noise_is_not_taken_for_weather(Method method)
    {
        PowerSystem alike = TownWith([.. Enumerable.Range(0, 50).Select(year => ($"{year}", 0.02, 1.25))]);

        StudyResult result = await alike.RunAsync(new() { Method = method, Years = 5000 });

        // Left in, the noise would give an error of about s / √50. The estimate of the noise is good to a fifth.
        double[] found = [.. result.WeatherYears!.Select(year => year.Indices.EensMwhPerYear.Value)];
        double mean = found.Average();
        double withNoise = found.Sum(eens => (eens - mean) * (eens - mean)) / (50 * 49);
        Assert.InRange(Math.Pow(result.WeatherUncertainty!.EensMwhPerYear.StandardError, 2), 0, withNoise / 2);
    }

    [Theory]
    [InlineData(Method.Plain), InlineData(Method.ControlVariate)]
    public async Task A_year_that_showed_no_loss_has_an_error_and_a_bound(Method method)
    {
        PowerSystem system = TownWith(("idle", 0.5, 0), ("cold", 0.5, 1.25));

        StudyResult result = await system.RunAsync(new() { Method = method, Years = 500 });

        AdequacyIndices idle = result.WeatherYears!.Single(year => year.Name == "idle").Indices;
        Assert.All([idle.Lolp, idle.LoleHoursPerYear, idle.EensMwhPerYear, idle.EpnsMw, idle.LolfPerYear], index =>
            Assert.True(index is { Value: 0, StandardError: > 0, UpperBound: > 0 })
        );
    }

    [Fact]
    public async Task The_control_variate_sharpens_each_year()
    {
        StudyResult plain = await Town.RunAsync(new() { Method = Method.Plain, Years = 2000 });
        StudyResult controlled = await Town.RunAsync(new() { Method = Method.ControlVariate, Years = 2000 });

        Assert.All(plain.WeatherYears!.Zip(controlled.WeatherYears!), year =>
            Assert.True(year.Second.Indices.Lolp.StandardError < year.First.Indices.Lolp.StandardError)
        );
    }

    [Fact]
    public async Task A_single_year_has_the_indices_of_the_system_and_no_known_error()
    {
        StudyResult result = await TownWith(("only", 1, 1)).RunAsync(new() { Method = Method.Plain, Years = 100 });

        Assert.Equal([new WeatherYearResult("only", 1, result.Indices)], result.WeatherYears!);
        Assert.Null(result.WeatherUncertainty);
    }

    [Theory]
    [LongCheckData(Method.Plain), LongCheckData(Method.ControlVariate), LongCheckData(Method.CrossEntropy)]
    public async Task The_intervals_of_the_years_cover_the_truth(Method method)
    {
        const int Seeds = 100;
        StudySettings settings = new() { Method = method, Cov = 0.05 };
        var truths = Town.WeatherYears.ToDictionary(year => year.Name, year => TruthOf(Town, year.Name, settings));

        int covered = 0;
        for (int seed = 1; seed <= Seeds; seed++)
        {
            StudyResult result = await Town.RunAsync(settings with { Seed = seed });
            covered += result.WeatherYears!.Count(year => Covers(year.Indices.EensMwhPerYear, truths[year.Name]));
        }

        TestContext.Current.SendDiagnosticMessage($"{method}: {covered} of {Seeds * truths.Count} covered");
        Assert.InRange((double)covered / (Seeds * truths.Count), 0.90, 0.99);

        static bool Covers(Estimate eens, Loss truth) =>
            Math.Abs(eens.Value - truth.EnergyMwh) <= Estimate.Z95 * eens.StandardError;
    }

    private static double Rounded(double value) => Math.Round(value, digits: 9);

    private static void AssertAddsUp(StudyResult result)
    {
        Func<AdequacyIndices, Estimate>[] additive =
        [
            indices => indices.LoleHoursPerYear,
            indices => indices.EensMwhPerYear,
            indices => indices.LolfPerYear,
        ];
        foreach (Func<AdequacyIndices, Estimate> index in additive)
        {
            double sum = result.WeatherYears!.Sum(year => year.Probability * index(year.Indices).Value);
            Assert.Equal(index(result.Indices).Value, sum, 1e-10 * sum);
        }
    }

    /// <summary>The system's loss with one weather alone, from every state in every hour.</summary>
    private static Loss TruthOf(PowerSystem system, string name, StudySettings settings)
    {
        WeatherYear only = system.WeatherYears.Single(year => year.Name == name) with { Probability = 1 };
        system = system with { WeatherYears = [only] };
        if (settings.Network == NetworkModel.CopperPlate)
            system = system with { Branches = [new("L", "A", "B", 0.1)] };
        Grid grid = new(system, settings.LoadUncertainty);
        return Enumeration.Losses(grid, new DcNetwork(grid).NewEvaluator())[^1];
    }

    /// <summary>A town with a unit of its own, and a line from two more. Each weather scales one daily curve.</summary>
    private static PowerSystem TownWith(params (string Name, double Probability, double Level)[] years)
    {
        OutageModel often = new(MttfHours: 45, MttrHours: 5);
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 100)],
            [new("G", "A", 60) { Outage = often, Count = 2 }, new("Local", "B", 50) { Outage = often }],
            [new("L", "A", "B", 0.1) { RatingMw = 110, Outage = new(MttfHours: 300, MttrHours: 4) }]
        );
        return system with
        {
            WeatherYears = [.. years.Select(year => Of(year.Name, year.Probability, Day(year.Level)))],
        };

        static IEnumerable<double> Day(double level) =>
            Enumerable.Range(0, Hours).Select(hour => level * (hour is >= 8 and < 20 ? 1 : 0.6));
    }

    private static PowerSystem OneUnitWith(params WeatherYear[] years) =>
        Systems.Of([new("A", 100)], [new("G", "A", 100) { Outage = new(90, 10) }], []) with
        {
            WeatherYears = [.. years],
        };

    private static WeatherYear Loaded(string name, double probability, int hours) =>
        Of(name, probability, Enumerable.Range(0, 100).Select(hour => hour < hours ? 1.0 : 0));

    private static WeatherYear Of(string name, double probability, IEnumerable<double> loadPu) =>
        WeatherYear.OfLoad(loadPu) with
        {
            Name = name,
            Probability = probability,
        };
}

using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Reports.Operating;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Studies.OperatingRisk;

/// <summary>The drops of wind that a study takes from a series.</summary>
public sealed class WindHistoryTests
{
    [Theory]
    [
        InlineData(80, 1, new[] { 0.5, 0.375, 0.125 }),
        InlineData(20, 1, new[] { 1.0, 0, 0 }),
        InlineData(80, 2, new[] { 0.625, 0.25, 0.125 })
    ]
    public async Task The_drops_are_those_that_followed_the_present_output(
        double windMw,
        double leadHours,
        double[] probabilities
    )
    {
        // An hour later, 80 MW becomes 80, 20, 100 and 40 MW: one fall by half, and one by three quarters that two
        // states share. Two hours later it is 20, 80, 60 and 80 MW. 20 MW always rises.
        double[] cycleMw = [80, 80, 20, 80, 100, 60, 80, 40];
        Study study = WithWind(
            Of((200, 3, 5, null), (200, 3, 5, null)),
            [.. Enumerable.Repeat(cycleMw, 200).SelectMany(cycle => cycle), .. cycleMw.Take((int)leadHours)]
        );
        StudySettings settings = new()
        {
            Load = 150,
            Wind = windMw,
            WindStates = 3,
            LeadHours = leadHours,
            Units = 2,
            CgrrLimit = 0.9,
        };

        WindRisk wind = (await study.HourAsync(settings)).Wind!;

        Assert.Equal(windMw == 80 ? 800 : 200, wind.SampleHours);
        Assert.All(wind.States, (state, i) => Assert.Equal(probabilities[i], state.Probability, 1e-12));
    }

    [Fact]
    public async Task The_error_from_a_short_series_covers_the_true_risk()
    {
        // From 100 MW the wind is all lost with a chance of 5 %, which nothing else can cover.
        Study firm = Of((200, 3, 0, null), (200, 3, 0, null));
        StudySettings settings = new()
        {
            Load = 150,
            Wind = 100,
            Units = 2,
            CgrrLimit = 0.9,
        };
        IEnumerable<Study> studies = Enumerable.Range(0, 100).Select(seed => WithWind(firm, DrawWindMw(new(seed))));

        OperatingHour[] hours = await Task.WhenAll(studies.Select(study => study.HourAsync(settings)));

        double meanSquare = hours.Average(hour =>
            Math.Pow((hour.Cgrr - 0.05) / hour.Wind!.CgrrStandardError!.Value, 2)
        );
        Assert.Equal(1, meanSquare, 4 * Math.Sqrt(2.0 / hours.Length));

        static double[] DrawWindMw(Random random) =>
            [.. Enumerable.Range(0, 1000).Select(_ => random.NextDouble() < 0.05 ? 0.0 : 100)];
    }

    [Fact]
    public async Task A_drop_that_was_never_seen_still_has_an_error()
    {
        Study study = WithWind(Of((200, 3, 0, null), (200, 3, 0, null)), [.. Enumerable.Repeat(100.0, 501)]);
        StudySettings settings = new()
        {
            Load = 150,
            Wind = 100,
            Units = 2,
            CgrrLimit = 0.001,
        };

        OperatingRiskResult result = await study.RiskAsync(settings);

        Assert.Equal(0, result.Cgrr);
        Assert.Equal(1 / 500.0, result.Riskiest.Wind!.CgrrStandardError!.Value, 1e-12);
        Assert.True(OperatingText.Verdict(result) is { IsMet: true, IsCertain: false });
        Assert.Contains(result.Warnings, warning =>
            warning.Contains("a longer series would help", StringComparison.Ordinal)
        );
    }

    [Theory]
    [InlineData(157_824, 18), InlineData(8736, 14)]
    public void Sturges_rule_gives_the_number_of_states(int hours, int classes) =>
        Assert.Equal(classes, new WindHistory(WithWind(Of(), new double[hours]).System, 1).SturgesClasses);

    private static Study WithWind(Study study, double[] windMw)
    {
        WeatherYear year = WeatherYear.OfLoad(windMw.Select(_ => 1.0));
        PowerSystem system = study.System with
        {
            Generators = study.System.Generators.Add(new("Wind", "A", 100) { Series = "wind" }),
            WeatherYears = [year with { Series = year.Series.Add("wind", [.. windMw.Select(mw => mw / 100)]) }],
        };
        return study with { System = system };
    }
}

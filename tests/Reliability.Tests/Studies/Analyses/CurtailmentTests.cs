using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Analyses;

public sealed class CurtailmentTests
{
    private const string LargeUnits = "G20,G21,G30,G31,G32,G22,G23";

    // Exact values for 95, 75, 50 and 25 % of the valley load, per 8760 hours.
    [Theory]
    [
        InlineData(0.95, 50.297, 0.7529, 1.7728),
        InlineData(0.75, 12.493, 0.1597, 0.3867),
        InlineData(0.5, 1.521, 4.768e-3, 7.126e-2),
        InlineData(0.25, 2.506e-3, 2.517e-5, 2.445e-4)
    ]
    public async Task The_insecure_states_of_rts_79_are_exact(
        double level,
        double hours,
        double shortfallMw,
        double events
    )
    {
        Study study = Systems.Named("rts79");
        double valleyMw = 2850 * study.System.WeatherYears[0].Series[Bus.DefaultSeries].Min();
        StudySettings settings = new()
        {
            Curtailment = true,
            MustRun = LargeUnits,
            MustRunMw = level * valleyMw,
        };

        SpellIndices found = (await study.RunAsync(settings)).Curtailment!.Insecure!;

        Assert.Equal(
            [hours, shortfallMw, events],
            [found.Probability.Value * 8760, found.MeanMw.Value, found.EventsPerYear.Value * 8760 / 8736],
            (a, b) => Math.Abs(a / b - 1) < 4e-4
        );
    }

    // Behind a 70 MW line, against 40 MW that must run. By hour: nothing; 20 MW for low load; 20 MW for the line;
    // 10 MW for low load and 10 more for the line; and an hour that sheds load, which does not count.
    [Fact]
    public async Task Each_cause_worked_by_hand()
    {
        PowerSystem system = Windy(null, [200, 80, 200, 120, 900], [0.5, 0.6, 0.9, 0.9, 1]);

        CurtailmentResult found = (await system.RunAsync(Settings(40))).Curtailment!;

        Assert.Equal([3, 60, 1, 3], Figures(found.Total));
        Assert.All([found.ByMustRun, found.ByNetwork, found.ByBoth], cause =>
            Assert.Equal([1, 20, 1, 1], Figures(cause))
        );
        Assert.Equal(
            ("L", 40),
            (found.Circuits.Single().Branch, Math.Round(found.Circuits[0].EnergyMwhPerYear.Value, 6))
        );

        static double[] Figures(SpellIndices spells)
        {
            Estimate[] all = [spells.HoursPerYear, spells.EnergyMwhPerYear, spells.EventsPerYear, spells.DurationHours];
            return [.. all.Select(one => Math.Round(one.Value, 6))];
        }
    }

    [Fact]
    public async Task A_line_that_is_out_is_responsible_and_load_indices_do_not_change_with_the_must_run_level()
    {
        PowerSystem system = Windy(new(18, 2), [.. Enumerable.Repeat(320.0, 100)], [.. Enumerable.Repeat(0.5, 100)]);
        Generator gas = system.Generators[2] with { CapacityMw = 300, Outage = new(99, 1) };
        system = system with { Generators = system.Generators.SetItem(2, gas) };

        StudyResult low = await system.RunAsync(Settings(10) with { Years = 2000 });
        StudyResult high = await system.RunAsync(Settings(100) with { Years = 2000 });

        Assert.Equal(low.Indices, high.Indices);
        Assert.True(low.Indices.Lolp.Value > 0);
        Systems.AssertNear(100 * 0.1 * 0.99 * 50, low.Curtailment!.Circuits.Single().EnergyMwhPerYear);
    }

    private static StudySettings Settings(double mustRunMw) =>
        new()
        {
            Curtailment = true,
            MustRun = "Base",
            MustRunMw = mustRunMw,
        };

    private static PowerSystem Windy(OutageModel? lineOutage, double[] loadMw, double[] wind)
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 1)],
            [new("Wind", "A", 100) { Series = "wind" }, new("Base", "B", 100), new("Gas", "B", 200)],
            [new("L", "A", "B", 0.1) { RatingMw = 70, Outage = lineOutage }],
            loadMw
        );
        WeatherYear year = system.WeatherYears[0];
        return system with { WeatherYears = [year with { Series = year.Series.Add("wind", [.. wind]) }] };
    }
}

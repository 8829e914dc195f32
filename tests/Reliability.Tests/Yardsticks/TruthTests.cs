using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Support;
using Reliability.Tests.Support.HiddenRisk;
using Reliability.Tests.Support.Truths;

namespace Reliability.Tests.Yardsticks;

/// <summary>
/// The fast enumeration judges the estimators, so it is held to the plain one and to independent values.
/// </summary>
public sealed class TruthTests
{
    // These values come from another program, which went through every state in every hour.
    [Theory]
    [
        InlineData("one-transformer", null, 44.4183, 3821.03, 10.4963),
        InlineData("two-transformers", null, 11.9775, 40.0016, 1.99186),
        InlineData("two-transformers", "City", 0.026765, 3.2889, 6.971e-5),
        InlineData("rare-weather-year", null, 0.00654611, 0.577423, 0.000994912),
        InlineData("cut-during-maintenance", null, 0.00269412, 0.0633972, 0.00045354)
    ]
    public void The_indices_of_a_star_network_are_the_independent_ones(
        string name,
        string? bus,
        double lole,
        double eens,
        double lolf
    )
    {
        TrueRisk risk = TrueRisk.Of(FaultCases.Load(name));
        TrueIndices found = bus is null ? risk.System : risk.Buses[bus];

        Assert.Equal(lole, found.Lole.Low, 1e-4 * lole);
        Assert.Equal(eens, found.Eens.Low, 1e-4 * eens);
        Assert.Equal(lolf, found.Lolf.Low, 1e-4 * lolf);
    }

    [Theory]
    [InlineData(Metric.Eens, 49.67), InlineData(Metric.Lole, 11.7)]
    public void The_elcc_of_a_third_line_is_the_independent_one(Metric metric, double mw)
    {
        Study study = FaultCases.Load(FaultCases.ThirdLine);

        Truth found = TrueElcc.Of(study with { Settings = study.Settings with { Metric = metric } }).Mw;

        Assert.Equal(mw, found.Low, 0.02);
        Assert.Equal(mw, found.High, 0.02);
    }

    // With the spare unit or without it, load is lost just while the line is out. That holds until the town has no load
    // left, or until 50 MW more of it need the spare.
    [Fact]
    public void An_elcc_by_lole_is_a_range_where_a_tread_is_on_target()
    {
        Branch line = new("L", "Grid", "Town", 0.1) { Outage = new(990, 10) };
        Generator spare = new("Spare", "Grid", 40) { Outage = new(900, 100) };
        PowerSystem system = Systems.Of([new("Grid", 0), new("Town", 100)], [new("G", "Grid", 150), spare], [line]);
        StudySettings settings = new() { Measure = Measure.Elcc, Resources = spare.Id };

        Truth found = TrueElcc.Of(new("tread", system) { Settings = settings }).Mw;

        Assert.Equal(-100, found.Low, 0.005);
        Assert.Equal(50, found.High, 0.005);
    }

    // Its twins differ in their rates, so a merged level is no Markov state. Losing the weak line L3 can end a loss.
    [Fact]
    public void Merged_states_give_what_every_state_does_by_glop()
    {
        PowerSystem system = Systems.Of(
            [new("A", 30), new("B", 70), new("Spur", 10)],
            [
                new("G1", "A", 60) { Outage = new(90, 10), Derates = [new(25, 0.2, 7)] },
                new("G2", "A", 60) { Outage = new(300, 50) },
                new("G3", "B", 20) { Maintenance = [new(1, 1)] },
            ],
            [
                new("L1", "A", "B", 0.1) { RatingMw = 60, Outage = new(50, 5) },
                new("L2", "A", "B", 0.1) { RatingMw = 60, Outage = new(200, 2) },
                new("L3", "A", "B", 0.2) { RatingMw = 15, Outage = new(40, 8) },
                new("L4", "B", "Spur", 0.1) { RatingMw = 10, Outage = new(30, 3) },
                new("L5", "B", "Spur", 0.1) { RatingMw = 10, Outage = new(80, 20) },
            ],
            loadPu: [1, 1, 0.6, 1]
        );
        system = system with { CommonModes = [new("Tower", ["L1", "L2"], new(500, 12))] };

        AssertEqualsPlainEnumeration(new("merged", system), grid => new GlopEvaluator(grid));
    }

    [Theory]
    [InlineData(4, 15_000), LongCheckData(20, 200_000)]
    public void Small_generated_systems_give_what_every_state_does_in_every_hour(int count, int mostSolves)
    {
        IEnumerable<Study> studies = Enumerable.Range(1, 500).Select(number => HiddenRiskSystem.Draw(number).Study);
        foreach (Study study in studies.Where(IsSmall).Take(count))
            AssertEqualsPlainEnumeration(study, grid => new DcEvaluator(new(grid)));

        bool IsSmall(Study study)
        {
            Grid grid = new(study.System, study.Settings.LoadUncertainty);
            double states = Math.Pow(2, grid.Components.Count(component => component.Outage is not null));
            return states * grid.YearKinds.Sum(kind => kind.Hours) <= mostSolves;
        }
    }

    [Fact]
    public void An_ac_system_gives_what_every_state_does()
    {
        Study study = new("small", AcSystems.Small) { Settings = new() { Network = NetworkModel.Ac } };

        AssertEqualsPlainEnumeration(study, grid => AcSystems.Evaluator(grid, triesProofs: true));
    }

    [Fact]
    public void The_bounds_of_a_rough_enumeration_hold_a_fine_one()
    {
        for (int number = 1; number <= 6; number++)
        {
            Study study = HiddenRiskSystem.Draw(number).Study;
            TrueIndices rough = TrueRisk.Of(study, tolerance: 10).System;
            TrueIndices fine = TrueRisk.Of(study, tolerance: 1e-2).System;

            Assert.True(fine.AreSettledTo(1e-2));
            Assert.Equal(0, rough.Lole.Gap(fine.Lole.Low));
            Assert.Equal(0, rough.Eens.Gap(fine.Eens.Low));
            Assert.Equal(0, rough.Lolf.Gap(fine.Lolf.Low));
        }
    }

    [Fact]
    public void A_miss_is_measured_from_the_nearer_bound_in_the_error_that_was_stated()
    {
        Truth truth = new(10, 11);

        Assert.Equal(0, truth.Miss(new Estimate(10.5, 0)));
        Assert.Equal(-4, truth.Miss(new Estimate(8, 0.5)), 0.001);
        Assert.Equal(double.PositiveInfinity, truth.Miss(new Estimate(12, 0)));
        Assert.Equal(-Estimate.Z95 / 2, truth.Miss(new Estimate(0, 0) { UpperBound = 20 }), 0.001);
        Assert.Equal(2 * Estimate.Z95, truth.Miss(new CapacityValue(13, Low: 12, High: 20)), 0.001);
    }

    private static void AssertEqualsPlainEnumeration(Study study, Func<Grid, StateEvaluator> newEvaluator)
    {
        Grid grid = new(study.System, study.Settings.LoadUncertainty);
        Loss[] expected = Enumeration.Losses(grid, newEvaluator(grid));

        TrueRisk found = TrueRisk.Of(study, tolerance: 0);

        AssertEqual(expected[^1], found.System);
        foreach (int bus in grid.LoadBuses)
            AssertEqual(expected[bus], found.Buses[grid.Buses[bus].Id]);
    }

    private static void AssertEqual(Loss expected, TrueIndices found)
    {
        Assert.Equal(expected.Hours, found.Lole.Low, 1e-7 * expected.Hours);
        Assert.Equal(expected.EnergyMwh, found.Eens.Low, 1e-7 * expected.EnergyMwh);
        Assert.Equal(expected.Events, found.Lolf.Low, 1e-7 * expected.Events);
    }
}

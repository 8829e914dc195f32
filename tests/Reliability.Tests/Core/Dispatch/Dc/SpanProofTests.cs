using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.RandomSystems;

namespace Reliability.Tests.Core.Dispatch.Dc;

/// <summary>
/// Each proof that a whole span is served is pushed to the highest load that it accepts, and GLOP must serve that load
/// too.
/// </summary>
public sealed class SpanProofTests
{
    private const int Hours = 30;

    [Theory]
    [InlineData(nameof(Shape.Radial))]
    [InlineData(nameof(Shape.Meshed))]
    [InlineData(nameof(Shape.Parallel))]
    public void A_span_that_the_screen_clears_sheds_nothing(string shape)
    {
        ProofMargins margins = new();
        ForSeeds(40 * Scale, random =>
        {
            PowerSystem system = Create(random, Enum.Parse<Shape>(shape), Hours);
            ulong seed = (ulong)random.Next();
            CheckScreen(margins, seed, WithDeepDerates(system, random));
        });

        margins.AssertTested(20);
    }

    /// <summary>If both causes counted, the unit at B would draw power, which would relieve the weak line.</summary>
    [Fact]
    public void The_screen_does_not_take_a_derate_off_a_unit_that_is_out()
    {
        PowerSystem triangle = Systems.Of(
            [new("A", 0), new("B", 0), new("C", 200)],
            [new("Firm", "A", 300), new("Frail", "B", 100) { Outage = new(5, 5), Derates = [new(90, 0.3, 5)] }],
            [new("AB", "A", "B", 0.1), new("AC", "A", "C", 0.1), new("BC", "B", "C", 0.1) { RatingMw = 60 }],
            [.. Enumerable.Repeat(1.0, Hours)]
        );
        ProofMargins margins = new();
        ForSeeds(5, random => CheckScreen(margins, (ulong)random.Next(), triangle));

        margins.AssertTested(5);
    }

    [Theory]
    [InlineData(nameof(Shape.Radial))]
    [InlineData(nameof(Shape.Meshed))]
    public void A_span_proved_from_an_hourly_plan_sheds_nothing(string shape)
    {
        ProofMargins margins = new();
        int impaired = 0;
        ForSeeds(100 * Scale, random =>
        {
            PowerSystem system = Create(random, Enum.Parse<Shape>(shape), Hours);
            Grid grid = new(WithWindEverywhere(system, random));
            DcEvaluator fast = new(new(grid));
            GlopEvaluator plain = new(grid);
            foreach (bool _ in Walk(grid, random, 8, fast, plain))
            {
                int first = random.Next(Hours);
                int last = random.Next(first, Hours);
                bool isProved = margins.Check(plain, first, last, yearKind =>
                {
                    fast.State.YearKind = yearKind;
                    return fast.ProvesAdequate(first, last);
                });
                bool isLong = last - first >= PlannedBlock.Hours;
                if (isProved && isLong && fast.State.ImpairedSites.Length > 0)
                    impaired++;
            }
        });

        margins.AssertTested(3);
        Assert.True(impaired >= 20, $"Only {impaired} long spans were proved with a wind farm out.");
    }

    /// <summary>A third of the units are often at half of their capacity, and lines seldom fail.</summary>
    private static PowerSystem WithDeepDerates(PowerSystem system, Random random)
    {
        return system with
        {
            Generators = [.. system.Generators.Select(unit => random.Next(3) == 0 ? Derated(unit) : unit)],
            Branches = [.. system.Branches.Select(branch => branch with { Outage = new(300, 3) })],
        };

        static Generator Derated(Generator unit) => unit with { Derates = [new(unit.CapacityMw / 2, 0.4, 5)] };
    }

    /// <summary>Each bus has a wind farm and one of two load shapes, and lines never fail.</summary>
    private static PowerSystem WithWindEverywhere(PowerSystem system, Random random)
    {
        return system with
        {
            Buses = [.. system.Buses.Select(bus => bus with { Series = AnyLoadSeries() })],
            Generators = [.. system.Generators, .. system.Buses.Select(FarmAt)],
            Branches = [.. system.Branches.Select(branch => branch with { Outage = null })],
        };

        string AnyLoadSeries() => random.Next(2) == 0 ? "other" : Bus.DefaultSeries;

        static Generator FarmAt(Bus bus) => new($"W{bus.Id}", bus.Id, 60) { Series = "wind", Outage = new(90, 10) };
    }

    private static void CheckScreen(ProofMargins margins, ulong seed, PowerSystem system)
    {
        Grid grid = new(system);
        if (SpanScreen.For(new DcNetwork(grid).TrialPlan) is not SpanScreen screen)
            return;
        OutageHistory history = new(grid);
        GlopEvaluator plain = new(grid);
        history.Draw(seed, Tilt.None(grid), Hours);
        OutageEvent[] events = history.Events.ToArray();

        byte[] doubts = new byte[events.Length + 1];

        plain.Start(grid.YearKinds[0], [.. history.InitiallyDown]);
        for (int span = 0; span < events.Length; span++)
        {
            int firstHour = span == 0 ? 0 : (int)events[span - 1].Time;
            int lastHour = (int)events[span].Time;
            margins.Check(plain, firstHour, lastHour, yearKind =>
            {
                screen.Mark(yearKind, history.InitiallyDown, history.Events, doubts);
                return doubts[span] == 0;
            });
            plain.Switch(events[span].Component, events[span].IsDown);
        }
    }
}

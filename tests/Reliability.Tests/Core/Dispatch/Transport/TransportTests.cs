using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Dispatch.Transport;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.RandomSystems;

namespace Reliability.Tests.Core.Dispatch.Transport;

public sealed class TransportTests
{
    private const double ToleranceMw = 1e-5;
    private const int Hours = 30;

    [Fact]
    public void The_maximum_flow_equals_glop_in_total_and_in_every_zone()
    {
        int states = 0;
        int sharedLosses = 0;
        ForSeeds(60 * Scale, random =>
        {
            Grid grid = new(Zonal(random));
            TransportEvaluator fast = new(new(grid));
            GlopEvaluator plain = new(grid);
            Assert.True(TransportNetwork.CanHold(grid));
            foreach (bool _ in Walk(grid, random, 12, fast, plain))
            {
                int hour = random.Next(6);
                states++;
                Assert.Equal(plain.Shed(hour), fast.Shed(hour), ToleranceMw);
                double[] byBus = fast.ShedByBus();
                Assert.Equal(plain.ShedByBus(), byBus, (a, b) => Math.Abs(a - b) < ToleranceMw);
                sharedLosses += byBus.Count(mw => mw > 0) > 1 ? 1 : 0;
            }
        });

        Assert.InRange(sharedLosses, states / 5, states * 95 / 100);
    }

    [Fact]
    public void A_price_is_what_a_little_more_load_would_add() => ForSeeds(60 * Scale, random =>
        {
            const double Step = 1e-4;
            Grid grid = new(Zonal(random));
            TransportEvaluator evaluator = new(new(grid));
            Prices prices = evaluator.KeepPrices();

            // An odd factor keeps round numbers off the kinks.
            YearKind yearKind = grid.YearKinds[0] with { LoadFactor = Math.Sqrt(3) };
            evaluator.Reset(yearKind);
            double shedMw = evaluator.Shed(0);
            double pricedMw = Enumerable
                .Range(0, grid.Buses.Length)
                .Sum(bus => prices.AtBus[bus] * evaluator.State.DemandMw(bus, 0));
            evaluator.Reset(yearKind with { LoadFactor = (1 + Step) * yearKind.LoadFactor });

            Assert.Equal(Step * pricedMw, evaluator.Shed(0) - shedMw, 1e-7);
        });

    [Fact]
    public void A_span_that_is_proved_sheds_nothing()
    {
        ProofMargins margins = new();
        ForSeeds(40 * Scale, random =>
        {
            Grid grid = new(Zonal(random, Hours));
            TransportEvaluator fast = new(new(grid));
            GlopEvaluator plain = new(grid);
            foreach (bool _ in Walk(grid, random, 4, fast, plain))
            {
                int first = random.Next(Hours - 4);
                int last = first + random.Next(4);
                margins.Check(plain, first, last, yearKind =>
                {
                    fast.State.YearKind = yearKind;
                    return fast.ProvesAdequate(first, last);
                });
            }
        });

        margins.AssertTested(20);
    }

    [Fact]
    public void A_span_that_the_screen_clears_sheds_nothing()
    {
        ProofMargins margins = new();
        ForSeeds(30 * Scale, random =>
        {
            Grid grid = new(Zonal(random, Hours));
            ISpanScreen screen = new TransportNetwork(grid).NewScreen()!;
            OutageHistory history = new(grid);
            history.Draw((ulong)random.Next(), Tilt.None(grid), Hours);
            OutageEvent[] events = history.Events.ToArray();
            byte[] doubts = new byte[events.Length + 1];
            GlopEvaluator plain = new(grid);
            plain.Start(grid.YearKinds[0], [.. history.InitiallyDown]);
            for (int span = 0; span < events.Length; span++)
            {
                int firstHour = span == 0 ? 0 : (int)events[span - 1].Time;
                int lastHour = (int)Math.Ceiling(events[span].Time) - 1;
                margins.Check(plain, firstHour, lastHour, yearKind =>
                {
                    screen.Mark(yearKind, history.InitiallyDown, events, doubts);
                    return doubts[span] == 0;
                });
                plain.Switch(events[span].Component, events[span].IsDown);
            }
        });

        margins.AssertTested(20);
    }

    [Fact]
    public void A_loop_of_lines_needs_the_DC_model()
    {
        PowerSystem system = Systems.Of(
            [new("A", 0), new("B", 50)],
            [new("G", "A", 100)],
            [new("L1", "A", "B", 0.1), new("L2", "A", "B", 0.2)],
            1
        ) with
        {
            Links = [new("D", "A", "B", -10, 10)],
        };

        Assert.False(TransportNetwork.CanHold(new(system)));
        Assert.True(TransportNetwork.CanHold(new(system with { Branches = system.Branches[..1] })));
    }
}

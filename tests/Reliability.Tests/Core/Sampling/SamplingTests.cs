using System.Runtime.Intrinsics;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Sampling;

public sealed class SamplingTests
{
    private static readonly Generator Unit = new("G", "A", 10) { Outage = new(90, 10) };

    [Fact]
    public void Adding_a_unit_leaves_the_histories_of_the_others_alone()
    {
        double[] alone = TimesOf("unit G", Unit);
        double[] beside = TimesOf("unit G", Unit with { Id = "F" }, Unit, Unit with { Id = "H" });

        Assert.NotEmpty(alone);
        Assert.Equal(alone, beside);
        Assert.Empty(alone.Intersect(TimesOf("unit F", Unit with { Id = "F" })));
    }

    [Fact]
    public void Histories_are_stationary_ordered_and_switch_at_the_true_rate()
    {
        const int Years = 20_000;
        const int Hours = 200;
        Grid grid = GridOf(Hours, Unit, Unit with { Id = "H" });
        OutageHistory history = new(grid);
        int downAtStart = 0;
        int downAtEnd = 0;
        int failures = 0;
        for (int year = 0; year < Years; year++)
        {
            history.Draw(RandomStream.Child(7, (ulong)year), Tilt.None(grid), Hours);
            OutageEvent[] events = history.Events.ToArray();
            Assert.Equal(events.OrderBy(e => e.Time), events);
            downAtStart += history.InitiallyDown.Length;
            downAtEnd += history.InitiallyDown.Length + events.Sum(e => e.IsDown ? 1 : -1);
            failures += events.Count(e => e.IsDown);
        }

        // Four standard errors of a binomial count, and of a Poisson count, which spreads more than this one.
        Assert.Equal(0.1, downAtStart / (2.0 * Years), 4 * Math.Sqrt(0.09 / (2 * Years)));
        Assert.Equal(0.1, downAtEnd / (2.0 * Years), 4 * Math.Sqrt(0.09 / (2 * Years)));
        Assert.Equal(2, failures / (2.0 * Years), 4 * Math.Sqrt(2.0 / (2 * Years)));
    }

    [Fact]
    public void Chains_drawn_in_lanes_equal_chains_drawn_one_by_one() => RandomSystems.ForSeeds(100, random =>
        {
            const int Hours = 300;
            Generator DrawUnit(int unit) =>
                Unit with
                {
                    Id = $"G{unit}",
                    Outage = new(random.Next(20, 2000), random.Next(1, 50)),
                };
            Grid grid = GridOf(Hours, [.. Enumerable.Range(0, random.Next(1, 12)).Select(DrawUnit)]);
            OutageHistory history = new(grid);
            ulong key = (ulong)random.Next();
            history.Draw(key, Tilt.None(grid), Hours);

            foreach ((int index, Component component) in grid.Components.Index())
            {
                RandomStream stream = RandomStream.OfName(key, component.Key);
                bool startsDown = stream.Next() < component.Unavailability;
                List<OutageEvent> expected = DrawChain(ref stream, index, component.Outage!, startsDown, Hours);
                IEnumerable<OutageEvent> found = history.Events.ToArray().Where(next => next.Component == index);

                Assert.Equal(startsDown, history.InitiallyDown.Contains(index));
                Assert.Equal(expected, found, (a, b) => a.Code == b.Code && Math.Abs(a.Time - b.Time) < 1e-9);
            }
        });

    [Fact]
    public void A_mixture_weighs_a_state_by_all_its_tilts_and_gives_each_its_share()
    {
        Grid grid = GridOf(1, Unit, Unit with { Id = "H" });
        Mixture mixture = new([Tilt.None(grid), new(grid, [0.5, 0.0])], [1, 3]);

        Assert.Equal(0.1 * 0.9 / (0.25 * 0.1 * 0.9 + 0.75 * 0.5 * 0.9), mixture.WeightOf([0]), 1e-12);
        Assert.Equal(30, Enumerable.Range(5, 40).Count(draw => mixture.TiltOf(ulong.MaxValue, draw) == 1));
    }

    private static List<OutageEvent> DrawChain(
        ref RandomStream stream,
        int component,
        OutageModel outage,
        bool isDown,
        int hours
    )
    {
        List<OutageEvent> events = [];
        double time = 0;
        while (true)
        {
            time -= (isDown ? outage.MttrHours : outage.MttfHours) * Math.Log(stream.Next());
            if (time >= hours)
                return events;
            isDown = !isDown;
            events.Add(new(time, component, isDown));
        }
    }

    private static Grid GridOf(int hours, params Generator[] units) =>
        new(Systems.Of([new("A", 1)], units, [], new double[hours]));

    private static double[] TimesOf(string name, params Generator[] units)
    {
        Grid grid = GridOf(1000, units);
        OutageHistory history = new(grid);
        history.Draw(42, Tilt.None(grid), 1000);
        return [.. history.Events.ToArray().Where(e => grid.Components[e.Component].Name == name).Select(e => e.Time)];
    }
}

using System.Collections.Immutable;
using Reliability.Core.Model;
using Shape = Reliability.Tests.Support.RandomSystems.Shape;

namespace Reliability.Tests.Support;

/// <summary>
/// Draws one of the <see cref="RandomSystems"/>. Tests hold counts that depend on the systems of their seeds, so the
/// order of the draws matters.
/// </summary>
internal sealed class RandomSystemDraw
{
    private static readonly string[] SeriesNames = [Bus.DefaultSeries, "other", "wind"];

    private readonly Random random;
    private readonly int hours;
    private readonly int busCount;

    /// <summary>Round numbers give the ties and degenerate bases that trip solvers up.</summary>
    private readonly bool hasRoundNumbers;

    /// <summary>Whether it may have links, phase shifts, and negative demands and reactances.</summary>
    private readonly bool isExotic;

    private readonly bool hasPriorities;
    private readonly bool hasSeveralSeries;

    public RandomSystemDraw(Random random, int hours)
    {
        this.random = random;
        this.hours = hours;
        busCount = random.Next(2, 13);
        hasRoundNumbers = OneIn(2);
        isExotic = OneIn(3);
        hasPriorities = OneIn(4);
        hasSeveralSeries = OneIn(4);
    }

    public PowerSystem Create(Shape shape)
    {
        List<(int From, int To)> branchEnds = BranchEnds(shape);
        (int From, int To)[] linkEnds = PairsOfBuses(isExotic ? random.Next(3) : 0);
        return new()
        {
            Buses = [.. Enumerable.Range(0, busCount).Select(DrawBus)],
            Generators = [.. Enumerable.Range(0, random.Next(1, busCount + 3)).Select(DrawGenerator)],
            Branches = [.. branchEnds.Select(DrawBranch)],
            Links = [.. linkEnds.Select(DrawLink)],
            WeatherYears = [new("", 1, SeriesNames.ToImmutableDictionary(name => name, DrawSeries))],
        };
    }

    private List<(int From, int To)> BranchEnds(Shape shape)
    {
        List<(int From, int To)> ends = [.. Enumerable.Range(1, busCount - 1).Select(bus => (random.Next(bus), bus))];
        if (shape != Shape.Radial)
            ends.AddRange(PairsOfBuses(busCount));
        if (shape == Shape.Parallel)
            ends.AddRange([.. ends.Where(_ => OneIn(2)).Select(pair => (pair.To, pair.From))]);
        if (shape == Shape.Islanded)
            ends.RemoveAll(pair => pair.From % 2 != pair.To % 2);
        return ends;
    }

    private (int From, int To)[] PairsOfBuses(int tries) =>
        [
            .. Enumerable
                .Range(0, tries)
                .Select(_ => (From: random.Next(busCount), To: random.Next(busCount)))
                .Where(pair => pair.From != pair.To),
        ];

    private Bus DrawBus(int index) =>
        new($"B{index}", DrawLoadMw())
        {
            Priority = hasPriorities ? random.Next(3) : 0,
            Series = SeriesNames[hasSeveralSeries ? random.Next(2) : 0],
            Area = index % 3 == 0 ? null : $"A{index % 3}",
        };

    private double DrawLoadMw()
    {
        if (isExotic && OneIn(6))
            return -Number(10, 50);
        return OneIn(4) ? 0 : Number(20, 100);
    }

    private Generator DrawGenerator(int index) =>
        new($"G{index}", $"B{random.Next(busCount)}", Number(30, 190))
        {
            Outage = DrawOutage(),
            Series = hasSeveralSeries && OneIn(3) ? "wind" : null,
            Count = OneIn(8) ? 2 : 1,
            Derates = OneIn(8) ? [new(Math.Round(Number(5, 25)), 0.1, 5)] : [],
            Maintenance = OneIn(5) ? [new(random.Next(hours), random.Next(1, hours))] : [],
        };

    private Branch DrawBranch((int From, int To) ends, int index)
    {
        double reactancePu = isExotic && OneIn(15) ? -0.013 : Number(0.05, 0.25);
        return new($"L{index}", $"B{ends.From}", $"B{ends.To}", reactancePu)
        {
            RatingMw = OneIn(6) ? double.PositiveInfinity : Number(20, 140),
            Tap = OneIn(8) ? 1.05 : 1,
            ShiftDegrees = isExotic && OneIn(6) ? Number(-8, 8) : 0,
            Outage = DrawOutage(),
        };
    }

    private DcLink DrawLink((int From, int To) ends, int index) =>
        new($"D{index}", $"B{ends.From}", $"B{ends.To}", -Number(0, 60), Number(0, 60)) { Outage = DrawOutage() };

    private ImmutableArray<double> DrawSeries(string name)
    {
        double lowest = name == "other" && isExotic ? -0.2 : 0.2;
        return [.. Enumerable.Range(0, hours).Select(_ => Number(lowest, 1))];
    }

    private OutageModel DrawOutage() => new(Number(20, 100), Number(2, 10));

    private double Number(double low, double high) =>
        hasRoundNumbers ? low + (high - low) * random.Next(5) / 4 : low + (high - low) * random.NextDouble();

    private bool OneIn(int count) => random.Next(count) == 0;
}

using System.Collections.Immutable;
using CsCheck;
using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Tests.Support;

/// <summary>Small random networks with every awkward feature, for property tests.</summary>
internal static class RandomSystems
{
    public enum Shape
    {
        Radial,
        Meshed,
        Islanded,
        Parallel,
    }

    /// <summary>The long check multiplies the number of networks by this.</summary>
    public static int Scale { get; } =
        int.Parse(Environment.GetEnvironmentVariable("RELIABILITY_PROPERTY_SCALE") ?? "1", null);

    /// <summary>Checks a property on a fixed sequence of cases. A failure names the seed that rebuilds its case.</summary>
    public static void ForSeeds(int count, Action<Random> property)
    {
        PCG source = new(1, 20261220);
        for (int i = 0; i < count; i++)
        {
            int seed = Gen.Int.Positive.Generate(source, null, out _);
            try
            {
                property(new(seed));
            }
            catch (Exception failure)
            {
                throw new InvalidOperationException($"The property fails for seed {seed}: {failure.Message}", failure);
            }
        }
    }

    /// <summary>Half of the systems have round numbers, which give the ties and degenerate bases that trip solvers up.</summary>
    public static PowerSystem Create(Random random, Shape shape, int hours = 6)
    {
        int size = random.Next(2, 13);
        bool round = random.Next(2) == 0,
            exotic = random.Next(3) == 0,
            prioritised = random.Next(4) == 0,
            varied = random.Next(4) == 0;
        double Number(double low, double high) =>
            round ? low + (high - low) * random.Next(5) / 4 : low + (high - low) * random.NextDouble();
        OutageModel Outage() => new(Number(20, 100), Number(2, 10));

        List<(int From, int To)> ends = [.. Enumerable.Range(1, size - 1).Select(bus => (random.Next(bus), bus))];
        if (shape != Shape.Radial)
            ends.AddRange(
                Enumerable
                    .Range(0, size)
                    .Select(_ => (random.Next(size), random.Next(size)))
                    .Where(pair => pair.Item1 != pair.Item2)
            );
        if (shape == Shape.Parallel)
            ends.AddRange([.. ends.Where(_ => random.Next(2) == 0).Select(pair => (pair.To, pair.From))]);
        if (shape == Shape.Islanded)
            ends.RemoveAll(pair => pair.From % 2 != pair.To % 2);

        (int From, int To)[] links =
        [
            .. Enumerable
                .Range(0, exotic ? random.Next(3) : 0)
                .Select(_ => (From: random.Next(size), To: random.Next(size)))
                .Where(pair => pair.From != pair.To),
        ];
        string[] series = [Bus.DefaultSeries, "other", "wind"];
        return new()
        {
            Buses =
            [
                .. Enumerable
                    .Range(0, size)
                    .Select(bus => new Bus(
                        $"B{bus}",
                        exotic && random.Next(6) == 0 ? -Number(10, 50)
                            : random.Next(4) == 0 ? 0
                            : Number(20, 100)
                    )
                    {
                        Priority = prioritised ? random.Next(3) : 0,
                        Series = series[varied ? random.Next(2) : 0],
                        Area = bus % 3 == 0 ? null : $"A{bus % 3}",
                    }),
            ],
            Generators =
            [
                .. Enumerable
                    .Range(0, random.Next(1, size + 3))
                    .Select(unit => new Generator($"G{unit}", $"B{random.Next(size)}", Number(30, 190))
                    {
                        Outage = Outage(),
                        Series = varied && random.Next(3) == 0 ? "wind" : null,
                        Count = random.Next(8) == 0 ? 2 : 1,
                        Derates = random.Next(8) == 0 ? [new(Math.Round(Number(5, 25)), 0.1, 5)] : [],
                        Maintenance = random.Next(5) == 0 ? [new(random.Next(hours), random.Next(1, hours))] : [],
                    }),
            ],
            Branches =
            [
                .. ends.Select(
                    (pair, line) =>
                        new Branch(
                            $"L{line}",
                            $"B{pair.From}",
                            $"B{pair.To}",
                            exotic && random.Next(15) == 0 ? -0.013 : Number(0.05, 0.25)
                        )
                        {
                            RatingMw = random.Next(6) == 0 ? double.PositiveInfinity : Number(20, 140),
                            Tap = random.Next(8) == 0 ? 1.05 : 1,
                            ShiftDegrees = exotic && random.Next(6) == 0 ? Number(-8, 8) : 0,
                            Outage = Outage(),
                        }
                ),
            ],
            Links =
            [
                .. links.Select(
                    (pair, link) =>
                        new DcLink($"D{link}", $"B{pair.From}", $"B{pair.To}", -Number(0, 60), Number(0, 60))
                        {
                            Outage = Outage(),
                        }
                ),
            ],
            WeatherYears =
            [
                new(
                    "",
                    1,
                    series.ToImmutableDictionary(
                        name => name,
                        name =>
                            Enumerable
                                .Range(0, hours)
                                .Select(_ => Number(name == "other" && exotic ? -0.2 : 0.2, 1))
                                .ToImmutableArray()
                    )
                ),
            ],
        };
    }

    /// <summary>A congested rectangle of buses. Along a narrow one, a rung's flow factors die away to nothing.</summary>
    public static PowerSystem Lattice(Random random, int rows, int columns)
    {
        int[] buses = [.. Enumerable.Range(0, rows * columns)];
        OutageModel outage = new(900, 10);
        return Systems.Of(
            [.. buses.Select(bus => new Bus($"B{bus}", 20 + 80 * random.NextDouble()))],
            [
                .. buses
                    .Where(_ => random.Next(3) == 0)
                    .Select(bus => new Generator($"G{bus}", $"B{bus}", 100 + 200 * random.NextDouble())
                    {
                        Outage = outage,
                    }),
            ],
            [
                .. from bus in buses
                from next in bus % columns + 1 < columns ? new[] { bus + 1, bus + columns } : [bus + columns]
                where next < buses.Length
                select new Branch($"L{bus}-{next}", $"B{bus}", $"B{next}", 0.05 + 0.2 * random.NextDouble())
                {
                    RatingMw = 20 + 80 * random.NextDouble(),
                    Outage = outage,
                },
            ],
            1,
            0.9,
            0.7
        );
    }

    /// <summary>Takes the evaluators through the same failures and repairs, in no particular order.</summary>
    public static IEnumerable<bool> Walk(Grid grid, Random random, int steps, params StateEvaluator[] evaluators)
    {
        List<int> down = [];
        Array.ForEach(evaluators, evaluator => evaluator.Reset(grid.YearKinds[0]));
        for (int step = 0; step < steps; step++)
        {
            yield return true;
            int component =
                down.Count > 0 && random.Next(3) == 0
                    ? down[random.Next(down.Count)]
                    : random.Next(grid.Components.Length);
            bool fails = !down.Remove(component);
            if (fails)
                down.Add(component);
            Array.ForEach(evaluators, evaluator => evaluator.Switch(component, fails));
        }
    }

    public static PowerSystem Shuffle(PowerSystem system, Random random) =>
        system with
        {
            Buses = [.. system.Buses.OrderBy(_ => random.Next())],
            Generators = [.. system.Generators.OrderBy(_ => random.Next())],
            Branches = [.. system.Branches.OrderBy(_ => random.Next())],
        };
}

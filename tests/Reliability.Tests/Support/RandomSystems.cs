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

    /// <summary>Property tests multiply their number of networks by this.</summary>
    public static int Scale { get; } =
        int.Parse(Environment.GetEnvironmentVariable("RELIABILITY_PROPERTY_SCALE") ?? "1", null);

    /// <summary>
    /// Checks a property on a fixed sequence of cases. A failure names the seed that rebuilds its case.
    /// </summary>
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

    public static PowerSystem Create(Random random, Shape shape, int hours = 6) =>
        new RandomSystemDraw(random, hours).Create(shape);

    /// <summary>Every branch becomes a link, but for some of a tree's, which close no loop.</summary>
    public static PowerSystem Zonal(Random random, int hours = 6)
    {
        PowerSystem system = Create(random, random.Next(3) == 0 ? Shape.Parallel : Shape.Meshed, hours);
        int lines = random.Next(2) == 0 ? 0 : random.Next(system.Buses.Length - 1);
        DcLink[] links = [.. system.Branches.Skip(lines).Select(AsLink)];
        return system with { Branches = system.Branches[..lines], Links = [.. system.Links, .. links] };

        DcLink AsLink(Branch branch)
        {
            double mw = Math.Min(branch.RatingMw, 140) / 4;
            return new(branch.Id, branch.From, branch.To, random.Next(3) * -mw, mw) { Outage = branch.Outage };
        }
    }

    public static PowerSystem WithResources(PowerSystem system, Random random, int mostStores = 3)
    {
        return system with
        {
            Stores = [.. Enumerable.Range(0, random.Next(1, mostStores + 1)).Select(DrawStore)],
            TimeLimited = [.. Enumerable.Range(0, random.Next(3)).Select(DrawTimeLimited)],
        };

        Store DrawStore(int i) =>
            new($"S{i}", AnyBus(), 5 + 40 * random.NextDouble(), 40 * random.NextDouble(), 100 * random.NextDouble())
            {
                Efficiency = 0.5 + random.NextDouble() / 2,
                InitialCharge = random.NextDouble(),
            };

        TimeLimited DrawTimeLimited(int i) =>
            new($"R{i}", AnyBus(), 30 * random.NextDouble(), 5 * random.NextDouble())
            {
                IsContinuous = random.Next(2) == 0,
            };

        string AnyBus() => system.Buses[random.Next(system.Buses.Length)].Id;
    }

    /// <summary>
    /// A congested rectangle of buses. Along a narrow one, a rung's flow factors die away to nothing.
    /// </summary>
    public static PowerSystem Lattice(Random random, int rows, int columns)
    {
        int[] places = [.. Enumerable.Range(0, rows * columns)];
        OutageModel outage = new(900, 10);
        Bus[] buses = [.. places.Select(bus => new Bus($"B{bus}", 20 + 80 * random.NextDouble()))];
        Generator[] units = [.. places.Where(_ => random.Next(3) == 0).Select(UnitAt)];
        List<Branch> lines = [];
        foreach (int bus in places)
        {
            if (bus % columns + 1 < columns)
                lines.Add(LineBetween(bus, bus + 1));
            if (bus + columns < places.Length)
                lines.Add(LineBetween(bus, bus + columns));
        }
        return Systems.Of(buses, units, [.. lines], 1, 0.9, 0.7);

        Generator UnitAt(int bus) => new($"G{bus}", $"B{bus}", 100 + 200 * random.NextDouble()) { Outage = outage };

        Branch LineBetween(int from, int to) =>
            new($"L{from}-{to}", $"B{from}", $"B{to}", 0.05 + 0.2 * random.NextDouble())
            {
                RatingMw = 20 + 80 * random.NextDouble(),
                Outage = outage,
            };
    }

    /// <summary>Takes the evaluators through the same failures and repairs, in no particular order.</summary>
    public static IEnumerable<bool> Walk(Grid grid, Random random, int steps, params StateEvaluator[] evaluators)
    {
        List<int> down = [];
        Array.ForEach(evaluators, evaluator => evaluator.Reset(grid.YearKinds[0]));
        for (int step = 0; step < steps; step++)
        {
            yield return true;
            bool repairs = down.Count > 0 && random.Next(3) == 0;
            int component = repairs ? down[random.Next(down.Count)] : random.Next(grid.Components.Length);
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

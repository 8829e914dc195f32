using Reliability.Core.Analyses.Curtailment;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Analyses;

public sealed class CurtailmentEvaluatorTests
{
    [Fact]
    public void The_fast_curtailment_equals_glops() => RandomSystems.ForSeeds(150, random =>
        {
            PowerSystem system = RandomSystems.Create(random, (RandomSystems.Shape)random.Next(4)).ScaleLoad(0.4);
            ILookup<int, string> roles = system.Generators.ToLookup(_ => random.Next(3), unit => unit.Id);
            CurtailmentRule rule = new([.. roles[0]], [.. roles[1]], 60 * random.NextDouble());
            Grid grid = new(rule.Separate(system));
            CurtailmentEvaluator fast = new(grid, new(grid), rule);
            CurtailmentEvaluator plain = new(grid, new(grid), rule) { IsPlain = true };
            int[] down = [.. Enumerable.Range(0, grid.Components.Length).Where(_ => random.Next(10) == 0)];
            fast.Start(grid.YearKinds[0], down);
            plain.Start(grid.YearKinds[0], down);

            Assert.All(Enumerable.Range(0, 6), hour => Assert.Equal(plain.Shed(hour), fast.Shed(hour), 1e-4));
        });
}

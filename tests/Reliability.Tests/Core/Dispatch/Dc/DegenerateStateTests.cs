using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Dispatch.Dc;

/// <summary>States with so many equally good dispatches that a simplex can lose its way among them.</summary>
public sealed class DegenerateStateTests
{
    [Theory]
    [InlineData(3, 80, 165, Label = "GLOP's first attempt cycles")]
    [InlineData(12, 12, 572, Label = "GLOP's pins must give way")]
    public void Glop_splits_a_lattice_as_the_fast_evaluator_does(int rows, int columns, int seed)
    {
        Grid grid = new(RandomSystems.Lattice(new(seed), rows, columns));
        DcEvaluator fast = new(new(grid));
        GlopEvaluator plain = new(grid);
        fast.Reset(grid.YearKinds[0]);
        plain.Reset(grid.YearKinds[0]);

        Assert.Equal(fast.Shed(0), plain.Shed(0), 1e-4);
        Assert.Equal(fast.ShedByBus(), plain.ShedByBus(), (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(0, fast.Fallbacks);
    }

    /// <summary>The expected sheds are GLOP's.</summary>
    [Theory]
    [InlineData(25686.54935, 1059.7671, "G55 G112 G321 G31 G268 G3 G81 G40 G26 G196 G121 G7 G22 G178 G35 G208 L65")]
    [InlineData(26497.70354, 968.39364, "G55 G112 G321 G31 G153 G278 G40 G6 G121 G7 G35 G311 G178 L528 L920 L65 L329")]
    public void The_fast_evaluator_splits_a_congested_shortage_on_the_polish_grid(
        double loadMw,
        double shedMw,
        string outages
    )
    {
        string path = Repository.Shared("formats/matpower/case2383wp.m");
        Grid grid = new(StudyFile.Read(path, [], needsOutages: false).Study.System);
        YearKind yearKind = grid.YearKinds[0] with { LoadFactor = loadMw / grid.YearKinds[0].LoadMw(0) };
        DcEvaluator fast = new(new(grid));
        fast.Start(yearKind, grid.ComponentsNamed(outages));

        Assert.Equal(shedMw, fast.Shed(0), 1e-4);
        Assert.Equal(shedMw, fast.ShedByBus().Sum(), 1e-4);
        Assert.Equal(0, fast.Fallbacks);
    }
}

using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Tests.Support;

/// <summary>Shorthand for the tests that work with single states.</summary>
internal static class Evaluators
{
    /// <summary>The shed at each of the grid's buses, in the hour that the evaluator solved last.</summary>
    public static double[] ShedByBus(this StateEvaluator evaluator)
    {
        double[] shedMw = new double[evaluator.State.Grid.Buses.Length];
        foreach ((int bus, double mw) in evaluator.Split())
            shedMw[bus] = mw;
        return shedMw;
    }

    /// <summary>The indices of the components whose ids a text lists, with spaces between them.</summary>
    public static List<int> ComponentsNamed(this Grid grid, string ids) =>
        [.. ids.Split(' ').Select(id => Array.FindIndex(grid.Components, component => component.Label == id))];
}

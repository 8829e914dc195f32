using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>Unavailabilities v to sample with in place of the true u. Failure rates rise and repair rates stay.</summary>
internal sealed class Tilt
{
    /// <summary>Beyond this a component is down all but always, and its rare up states would take huge weights.</summary>
    private const double Highest = 0.999;

    private readonly Grid grid;

    /// <param name="grid">The grid whose components are tilted.</param>
    /// <param name="unavailabilities">One for each component. Each is raised to u if it is lower.</param>
    public Tilt(Grid grid, IEnumerable<double> unavailabilities)
    {
        (this.grid, V) = (grid, [.. unavailabilities]);
        LogOddsRatios = new double[V.Length];
        for (int c = 0; c < V.Length; c++)
        {
            double u = grid.Components[c].Unavailability,
                v = V[c] = u == 0 ? 0 : Math.Max(u, Math.Min(V[c], Highest));
            if (v == u)
                continue;
            double logUpRatio = Math.Log((1 - v) / (1 - u));
            LogRatioAllUp += logUpRatio;
            LogOddsRatios[c] = Math.Log(v / u) - logUpRatio;
        }
    }

    public double[] V { get; }

    /// <summary>log f(x; v) / f(x; u) of the state with nothing down.</summary>
    public double LogRatioAllUp { get; }

    /// <summary>What each component adds to that logarithm while it is down.</summary>
    public double[] LogOddsRatios { get; }

    /// <summary>What draws a year at these rates.</summary>
    public Chains[] Chains => field ??= Sampling.Chains.Of(grid, this);

    public static Tilt None(Grid grid) => new(grid, new double[grid.Components.Length]);

    /// <summary>log f(x; v) / f(x; u).</summary>
    public double LogRatio(ReadOnlySpan<int> down)
    {
        double sum = LogRatioAllUp;
        foreach (int component in down)
            sum += LogOddsRatios[component];
        return sum;
    }
}

using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>
/// Unavailabilities v to sample with in place of the true u. Failure rates rise and repair rates stay.
/// </summary>
/// <remarks>Below, f(x; v) is the chance of a state x when the components have the unavailabilities v.</remarks>
internal sealed class Tilt
{
    // Beyond this a component is nearly always down, and its rare up states would take huge weights.
    private const double HighestUnavailability = 0.999;

    /// <summary>Tilts a grid's components.</summary>
    /// <param name="grid">The grid.</param>
    /// <param name="unavailabilities">
    /// The v that is wanted for each component. Each is raised to u if it is lower.
    /// </param>
    public Tilt(Grid grid, IEnumerable<double> unavailabilities)
    {
        Grid = grid;
        Unavailabilities = [.. unavailabilities];
        LogOddsRatios = new double[Unavailabilities.Length];
        EventLimit.Restrain(grid, Unavailabilities);
        for (int component = 0; component < Unavailabilities.Length; component++)
        {
            double u = grid.Components[component].Unavailability;
            double v = Allowed(Unavailabilities[component], u);
            Unavailabilities[component] = v;
            if (v == u)
                continue;

            double logUpRatio = Math.Log((1 - v) / (1 - u));
            LogRatioAllUp += logUpRatio;
            LogOddsRatios[component] = Math.Log(v / u) - logUpRatio;
        }
    }

    public Grid Grid { get; }

    /// <summary>Each component's tilted unavailability.</summary>
    public double[] Unavailabilities { get; }

    /// <summary>The <see cref="LogRatio"/> of the state with nothing down.</summary>
    public double LogRatioAllUp { get; }

    /// <summary>What each component adds to the <see cref="LogRatio"/> while it is down.</summary>
    public double[] LogOddsRatios { get; }

    /// <summary>Whether every component keeps its true unavailability.</summary>
    public bool IsNone => LogRatioAllUp == 0;

    /// <summary>The chains that draw a year at these rates.</summary>
    public Chains[] Chains => field ??= Sampling.Chains.Of(Grid, this);

    public static Tilt None(Grid grid) => new(grid, new double[grid.Components.Length]);

    /// <summary>The same tilt for another grid. Components that only that has are not tilted.</summary>
    public Tilt CarriedTo(Grid other) =>
        new(
            other,
            other.ComponentNumbersIn(Grid).Select(number => number == Grid.NoComponent ? 0 : Unavailabilities[number])
        );

    /// <summary>log(f(x; v) / f(x; u)), for the state x in which just these components are down.</summary>
    public double LogRatio(ReadOnlySpan<int> down)
    {
        double sum = LogRatioAllUp;
        foreach (int component in down)
            sum += LogOddsRatios[component];
        return sum;
    }

    /// <summary>A component that never fails is not tilted, and no component is made to fail less.</summary>
    private static double Allowed(double v, double u) => u == 0 ? 0 : Math.Max(u, Math.Min(v, HighestUnavailability));
}

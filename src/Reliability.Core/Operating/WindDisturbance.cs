namespace Reliability.Core.Operating;

/// <summary>A share of the wind's output, from 0 to 1, that is gone at the end of the lead time. A rise counts as no drop.</summary>
internal readonly record struct WindState(double Drop, double Probability);

/// <summary>The wind's present output, and how it may fall.</summary>
internal sealed record WindDisturbance(double OutputMw, WindState[] States)
{
    public static WindDisturbance None { get; } = new(0, [new(0, 1)]);

    /// <summary>At least two states, evenly spaced from no drop to the loss of all.</summary>
    public static WindDisturbance Even(double outputMw, IReadOnlyList<double> probabilities) =>
        new(
            outputMw,
            [.. probabilities.Select((probability, i) => new WindState(i / (probabilities.Count - 1.0), probability))]
        );

    /// <summary>The even state at or below a drop, and the share of the way to the next.</summary>
    public static (int Below, double Way) Place(double drop, int states)
    {
        int below = Math.Min((int)(drop * (states - 1)), states - 2);
        return (below, drop * (states - 1) - below);
    }

    /// <summary>Shares each state between the two nearest of so many even ones, which keeps the mean drop.</summary>
    public WindDisturbance Apportion(int count)
    {
        double[] probabilities = new double[count];
        foreach (WindState state in States)
        {
            (int below, double way) = Place(state.Drop, count);
            probabilities[below] += (1 - way) * state.Probability;
            probabilities[below + 1] += way * state.Probability;
        }
        return Even(OutputMw, probabilities);
    }

    /// <summary>The mean of a risk that is known in each state. Probabilities that were rounded for print can add up to a little over 1.</summary>
    public Risk Expected(Risk[] byState) =>
        new(
            Math.Min(1, States.Zip(byState, (state, risk) => state.Probability * risk.Value).Sum()),
            States.Zip(byState, (state, risk) => state.Probability * risk.ErrorBound).Sum()
        );
}

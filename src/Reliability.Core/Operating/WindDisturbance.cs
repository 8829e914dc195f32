namespace Reliability.Core.Operating;

/// <summary>The wind's present output, and how it may fall.</summary>
internal sealed record WindDisturbance(double OutputMw, WindState[] States)
{
    public static WindDisturbance None { get; } = new(OutputMw: 0, [new(Drop: 0, Probability: 1)]);

    /// <summary>At least two states, evenly spaced from no drop to the loss of all.</summary>
    public static WindDisturbance Even(double outputMw, IReadOnlyList<double> probabilities)
    {
        double gaps = probabilities.Count - 1;
        return new(outputMw, [.. probabilities.Select((probability, i) => new WindState(i / gaps, probability))]);
    }

    /// <summary>
    /// Where a drop lies among so many evenly spaced states: the one at or below it, and the share of the way from
    /// there to the next.
    /// </summary>
    public static (int Below, double ShareOfWay) Locate(double drop, int states)
    {
        double position = drop * (states - 1);
        int below = Math.Min((int)position, states - 2);
        return (below, position - below);
    }

    public double DropMw(WindState state) => state.Drop * OutputMw;

    /// <summary>
    /// Shares each state between the two nearest of so many evenly spaced ones, which keeps the mean drop.
    /// </summary>
    public WindDisturbance Apportion(int count)
    {
        double[] probabilities = new double[count];
        foreach (WindState state in States)
        {
            (int below, double shareOfWay) = Locate(state.Drop, count);
            probabilities[below] += (1 - shareOfWay) * state.Probability;
            probabilities[below + 1] += shareOfWay * state.Probability;
        }
        return Even(OutputMw, probabilities);
    }

    /// <summary>The mean of a risk that is known in each state.</summary>
    public BoundedRisk Expected(BoundedRisk[] byState)
    {
        double mean = States.Zip(byState, (state, risk) => state.Probability * risk.Value).Sum();
        double errorBound = States.Zip(byState, (state, risk) => state.Probability * risk.ErrorBound).Sum();

        // Probabilities that were rounded for print can add up to a little over 1.
        return new(Math.Min(1, mean), errorBound);
    }
}

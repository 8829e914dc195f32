namespace Reliability.Core.Operating;

/// <summary>
/// The part of a <see cref="TripTable"/> that is not listed exactly. Every MW is rounded in one direction to a whole
/// number of steps, and the last cell holds all that reaches the limit.
/// </summary>
internal sealed class RoundedTripTable
{
    private const int MostSteps = 1 << 15;

    private readonly Func<double, double> round;
    private readonly double stepMw;

    // The probability of each number of steps.
    private readonly double[] cells;

    public RoundedTripTable(double limitMw, Func<double, double> round)
    {
        this.round = round;

        // The step is a power of two, so that whole MW need no rounding.
        stepMw = Math.Pow(2, Math.Ceiling(Math.Log2(limitMw / MostSteps)));
        cells = new double[(int)Math.Ceiling(limitMw / stepMw) + 1];
    }

    /// <summary>Takes over a sum that is no longer listed.</summary>
    public void Put(double mw, double probability) => cells[Steps(mw)] += probability;

    /// <summary>Convolves what it holds with one more trip.</summary>
    public void Add(Trip trip)
    {
        int shift = Steps(trip.Mw);
        if (shift <= 0)
            return;
        int last = cells.Length - 1;
        for (int i = last - 1; i >= 0; i--)
        {
            double moved = cells[i] * trip.Chance;
            cells[i] -= moved;
            cells[Math.Min(i + shift, last)] += moved;
        }
    }

    public double AtLeast(double mw) => cells.Skip((int)Math.Ceiling(mw / stepMw)).Sum();

    private int Steps(double mw) => (int)Math.Min(round(mw / stepMw), cells.Length - 1);
}

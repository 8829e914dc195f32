namespace Reliability.Core.Operating;

/// <summary>An independent event that takes some MW, at least 0, from a margin.</summary>
internal readonly record struct Trip(double Mw, double Chance);

/// <summary>A probability, and the most by which rounding to a grid can have moved it: 0 for an exact one.</summary>
internal readonly record struct Risk(double Value, double ErrorBound = 0);

/// <summary>The distribution of the MW that trips take together, up to a limit, by convolution.</summary>
/// <remarks>
/// A risk is a step function of the margin, so sums are listed exactly and not on a grid. A large fleet has too many to list:
/// then the least probable go on two grids, one rounded down and one up, whose answers enclose the true one.
/// </remarks>
internal sealed class TripTable
{
    // Sums this close differ only by the order in which they were added.
    private const double SameMw = 1e-9;

    private readonly double limitMw;
    private readonly int mostListed;

    // By rising MW, all under the limit.
    private List<(double Mw, double Probability)> listed = [(0, 1)],
        spare = [];
    private double beyondLimit,
        leastListed;
    private (TripGrid Down, TripGrid Up)? grids;

    public TripTable(IEnumerable<Trip> trips, double limitMw, int mostListed = 40_000)
    {
        (this.limitMw, this.mostListed) = (limitMw, mostListed);
        foreach (
            Trip trip in trips
                .Where(trip => trip is { Mw: > 0, Chance: > 0 } && limitMw > 0)
                .OrderByDescending(trip => (trip.Mw, trip.Chance))
        )
        {
            grids?.Down.Add(trip);
            grids?.Up.Add(trip);
            Add(trip);
        }
    }

    /// <summary>The chance of a sum of at least so many MW, which are not above the limit.</summary>
    public Risk AtLeast(double mw)
    {
        if (mw <= 0)
            return new(1);
        double exact = beyondLimit;
        for (int i = listed.Count - 1; i >= 0 && listed[i].Mw >= mw; i--)
            exact += listed[i].Probability;
        (double low, double high) = (grids?.Down.AtLeast(mw) ?? 0, grids?.Up.AtLeast(mw) ?? 0);
        return new(exact + (low + high) / 2, Math.Abs(high - low) / 2);
    }

    /// <summary>Merges the sums in which the unit stays with those in which it trips.</summary>
    private void Add(Trip trip)
    {
        (List<(double Mw, double Probability)> before, listed, spare) = (listed, spare, listed);
        listed.Clear();
        for (int stays = 0, trips = 0; trips < before.Count; )
        {
            double stayMw = stays < before.Count ? before[stays].Mw : double.PositiveInfinity,
                tripMw = before[trips].Mw + trip.Mw;
            double mw = Math.Min(stayMw, tripMw),
                probability = 0;
            if (stayMw <= mw + SameMw)
                probability += before[stays++].Probability * (1 - trip.Chance);
            if (tripMw <= mw + SameMw)
                probability += before[trips++].Probability * trip.Chance;
            Keep(mw, probability);
        }
        if (listed.Count > mostListed)
            leastListed = listed.Select(sum => sum.Probability).OrderDescending().ElementAt(mostListed / 2);
    }

    private void Keep(double mw, double probability)
    {
        if (mw >= limitMw)
            beyondLimit += probability;
        else if (probability > leastListed)
            listed.Add((mw, probability));
        else if (probability > 0)
        {
            (TripGrid down, TripGrid up) = grids ??= (new(limitMw, Math.Floor), new(limitMw, Math.Ceiling));
            down.Put(mw, probability);
            up.Put(mw, probability);
        }
    }
}

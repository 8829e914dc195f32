using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>The distribution of the MW that trips take together, up to a limit, by convolution.</summary>
/// <remarks>
/// A risk is a step function of the margin, so the sums of MW are listed exactly. A large fleet has too many to list.
/// The least probable then go into two tables of even steps, one rounded down and one up, whose answers enclose the
/// true one.
/// </remarks>
internal sealed class TripTable
{
    private const int UsualMostListed = 40_000;

    // Sums this close differ only by the order in which they were added.
    private const double SameMw = 1e-9;

    private readonly double limitMw;
    private readonly int mostListed;

    // The sums by rising MW, all under the limit. Each trip fills the spare list, and the two change places.
    private List<(double Mw, double Probability)> listed = [(0, 1)];
    private List<(double Mw, double Probability)> spare = [];

    private double probabilityBeyondLimit;

    // A sum is listed only if it is more probable than this.
    private double listingThreshold;
    private (RoundedTripTable Down, RoundedTripTable Up)? rounded;

    public TripTable(IEnumerable<Trip> trips, double limitMw, int mostListed = UsualMostListed)
    {
        this.limitMw = limitMw;
        this.mostListed = mostListed;
        if (limitMw <= 0)
            return;

        IEnumerable<Trip> largestFirst = trips
            .Where(trip => trip is { Mw: > 0, Chance: > 0 })
            .OrderByDescending(trip => (trip.Mw, trip.Chance));
        foreach (Trip trip in largestFirst)
        {
            Interruption.ThrowIfRequested();
            rounded?.Down.Add(trip);
            rounded?.Up.Add(trip);
            AddToListed(trip);
        }
    }

    /// <summary>The chance of a sum of at least so many MW, which must not be above the limit.</summary>
    public BoundedRisk AtLeast(double mw)
    {
        if (mw <= 0)
            return new(1);
        double exact = probabilityBeyondLimit;
        for (int i = listed.Count - 1; i >= 0 && listed[i].Mw >= mw; i--)
            exact += listed[i].Probability;

        double low = rounded?.Down.AtLeast(mw) ?? 0;
        double high = rounded?.Up.AtLeast(mw) ?? 0;
        return new(exact + (low + high) / 2, Math.Abs(high - low) / 2);
    }

    /// <summary>Merges the sums in which the unit stays in service with those in which it trips.</summary>
    private void AddToListed(Trip trip)
    {
        List<(double Mw, double Probability)> before = listed;
        (listed, spare) = (spare, listed);
        listed.Clear();

        int nextStaying = 0;
        int nextTripping = 0;
        while (nextTripping < before.Count)
        {
            double stayingMw = nextStaying < before.Count ? before[nextStaying].Mw : double.PositiveInfinity;
            double trippingMw = before[nextTripping].Mw + trip.Mw;
            double mw = Math.Min(stayingMw, trippingMw);
            double probability = 0;
            if (stayingMw <= mw + SameMw)
            {
                probability += before[nextStaying].Probability * (1 - trip.Chance);
                nextStaying++;
            }
            if (trippingMw <= mw + SameMw)
            {
                probability += before[nextTripping].Probability * trip.Chance;
                nextTripping++;
            }
            Keep(mw, probability);
        }

        if (listed.Count > mostListed)
            listingThreshold = listed.Select(sum => sum.Probability).OrderDescending().ElementAt(mostListed / 2);
    }

    private void Keep(double mw, double probability)
    {
        if (mw >= limitMw)
            probabilityBeyondLimit += probability;
        else if (probability > listingThreshold)
            listed.Add((mw, probability));
        else if (probability > 0)
            KeepRounded(mw, probability);
    }

    private void KeepRounded(double mw, double probability)
    {
        rounded ??= (new(limitMw, Math.Floor), new(limitMw, Math.Ceiling));
        rounded.Value.Down.Put(mw, probability);
        rounded.Value.Up.Put(mw, probability);
    }
}

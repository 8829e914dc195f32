using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>The CGRR by sequential Monte Carlo: a trial meets the wind's drop and then each trip in order of time, until one is not covered.</summary>
/// <remarks>
/// With a tilt θ, whatever takes x MW from the margin is drawn exp(θx) times as readily. At the θ for which the mean trial just uses
/// up the margin no failure weighs more than exp(-θ margin) times a constant, so a tiny risk takes about as many trials as a large one.
/// </remarks>
internal sealed class TripSimulation : IJob<Trials>
{
    // exp of this stays finite.
    private const double LargestExponent = 200;

    private readonly bool reRamps;
    private readonly ulong key;
    private readonly double tilt,
        logMeanBoost;
    private readonly double[] tripChances,
        windOdds;

    /// <summary>With <paramref name="reRamps"/>, survivors take up each loss by their responses and then have the whole response time again.</summary>
    public TripSimulation(Schedule schedule, bool reRamps, bool isTilted, ulong key)
    {
        Schedule = new(
            schedule.Units,
            schedule.OutputMw,
            schedule.Wind,
            schedule.Rules with
            {
                ReplacementRate = ReplacementRate.Exponential,
            }
        );
        (this.reRamps, this.key) = (reRamps, key);
        double largestMw = Schedule.Trips.Select(trip => trip.Mw).Append(schedule.Wind.OutputMw).Max(),
            marginMw = schedule.MarginMw;
        tilt =
            isTilted && largestMw > 0
                ? Bisection.Narrow(0, LargestExponent / largestMw, tried => MeanTakenMw(tried) >= marginMw).Fails
                : 0;
        tripChances = [.. Schedule.Trips.Select(trip => Tilted(trip, tilt))];
        windOdds = RandomStream.RunningSum(schedule.Wind.States.Select(state => Boosted(state, tilt)));
        logMeanBoost =
            Math.Log(windOdds[^1])
            + Schedule.Trips.Sum(trip => Math.Log(1 - trip.Chance + trip.Chance * Math.Exp(tilt * trip.Mw)));
    }

    /// <summary>With the exponential replacement rate, which is what times to failure give.</summary>
    public Schedule Schedule { get; }

    public Trials NewTally() => new();

    public Trials Run(int first, int count)
    {
        Trials trials = new() { Count = count };
        List<(double Hours, int Unit)> trips = [];
        double[] outputMw = new double[tripChances.Length],
            responseMw = new double[tripChances.Length];
        for (int trial = first; trial < first + count; trial++)
        {
            RandomStream random = new(RandomStream.Child(key, (ulong)trial));
            double dropMw = Schedule.Wind.States[random.Pick(windOdds)].Drop * Schedule.Wind.OutputMw,
                takenMw = dropMw;
            trips.Clear();
            for (int unit = 0; unit < tripChances.Length; unit++)
            {
                if (random.Next() >= tripChances[unit])
                    continue;
                trips.Add(
                    (
                        -Schedule.Units[unit].Trips!.MttfHours
                            * Math.Log(1 - random.Next() * Schedule.Trips[unit].Chance),
                        unit
                    )
                );
                takenMw += Schedule.Trips[unit].Mw;
            }
            trips.Sort();
            if (!Survives(dropMw, trips, outputMw, responseMw))
                trials.AddFailure(Math.Exp(logMeanBoost - tilt * takenMw));
        }
        return trials;
    }

    private static double Tilted(Trip trip, double tilt) =>
        trip.Chance / (trip.Chance + (1 - trip.Chance) * Math.Exp(-tilt * trip.Mw));

    private double Boosted(WindState state, double tilt) =>
        state.Probability * Math.Exp(tilt * state.Drop * Schedule.Wind.OutputMw);

    private double MeanTakenMw(double tilt) =>
        Schedule.Trips.Sum(trip => trip.Mw * Tilted(trip, tilt))
        + Schedule.Wind.OutputMw
            * Schedule.Wind.States.Sum(state => state.Drop * Boosted(state, tilt))
            / Schedule.Wind.States.Sum(state => Boosted(state, tilt));

    private bool Survives(double lostMw, List<(double Hours, int Unit)> trips, double[] outputMw, double[] responseMw)
    {
        Schedule.OutputMw.CopyTo(outputMw, 0);
        Schedule.ResponseMw.CopyTo(responseMw, 0);
        foreach ((_, int tripped) in trips)
        {
            double marginMw = responseMw.Sum();
            if (Schedule.Rules.Fails(lostMw, marginMw))
                return false;
            if (reRamps && marginMw > 0)
            {
                TakeUp(lostMw / marginMw, outputMw, responseMw);
                lostMw = 0;
            }
            (lostMw, responseMw[tripped]) = (lostMw + outputMw[tripped], 0);
        }
        return !Schedule.Rules.Fails(lostMw, responseMw.Sum());
    }

    // A unit with no response is out, or has no headroom or no ramp, and that lasts.
    private void TakeUp(double share, double[] outputMw, double[] responseMw)
    {
        for (int unit = 0; unit < outputMw.Length; unit++)
        {
            outputMw[unit] += share * responseMw[unit];
            responseMw[unit] =
                responseMw[unit] > 0
                    ? Schedule.Units[unit].ResponseMw(outputMw[unit], Schedule.Rules.ResponseMinutes)
                    : 0;
        }
    }
}

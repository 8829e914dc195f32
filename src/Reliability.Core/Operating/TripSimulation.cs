using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>
/// The CGRR by sequential Monte Carlo. A trial meets the wind's drop and then each trip in order of time, until one is
/// not covered.
/// </summary>
internal sealed class TripSimulation : IJob<TrialTally>
{
    private readonly bool reRamps;
    private readonly ulong key;
    private readonly TripTilt tilt;

    /// <param name="schedule">What runs at the start.</param>
    /// <param name="reRamps">
    /// Whether the survivors take up each loss in proportion to their responses, and then have the whole response time
    /// again.
    /// </param>
    /// <param name="isTilted">Whether large losses are drawn more readily, and weighted back.</param>
    /// <param name="key">The parent of each trial's random stream.</param>
    public TripSimulation(UnitSchedule schedule, bool reRamps, bool isTilted, ulong key)
    {
        this.reRamps = reRamps;
        this.key = key;
        Schedule = schedule.WithRules(schedule.Rules with { ReplacementRate = ReplacementRate.Exponential });
        tilt = isTilted ? TripTilt.ToMargin(Schedule) : TripTilt.None(Schedule);
    }

    /// <summary>The schedule under the exponential replacement rate, which is what times to failure give.</summary>
    public UnitSchedule Schedule { get; }

    public TrialTally NewTally() => new();

    public TrialTally Run(int first, int count)
    {
        TrialTally tally = new() { Count = count };
        WindDisturbance wind = Schedule.Wind;
        double[] tripChances = tilt.TripChances;
        List<(double Hours, int Unit)> trips = [];
        double[] outputMw = new double[tripChances.Length];
        double[] responseMw = new double[tripChances.Length];
        for (int trial = first; trial < first + count; trial++)
        {
            RandomStream random = new(RandomStream.Child(key, (ulong)trial));
            double dropMw = wind.DropMw(wind.States[random.Pick(tilt.RunningWindOdds)]);
            double takenMw = dropMw;
            trips.Clear();
            for (int unit = 0; unit < tripChances.Length; unit++)
            {
                if (random.Next() >= tripChances[unit])
                    continue;
                trips.Add((HoursToTrip(unit, random.Next()), unit));
                takenMw += Schedule.Trips[unit].Mw;
            }

            trips.Sort();
            if (!Survives(dropMw, trips, outputMw, responseMw))
                tally.AddFailure(tilt.Weight(takenMw));
        }
        return tally;
    }

    /// <summary>An exponential time to failure, given that it falls within the lead time.</summary>
    private double HoursToTrip(int unit, double uniform) =>
        -Schedule.Units[unit].Outage!.MttfHours * Math.Log(1 - uniform * Schedule.Trips[unit].Chance);

    /// <summary>Whether the drop and every trip after it are covered. The two arrays are room to work in.</summary>
    private bool Survives(double dropMw, List<(double Hours, int Unit)> trips, double[] outputMw, double[] responseMw)
    {
        Schedule.OutputMw.CopyTo(outputMw, 0);
        Schedule.ResponseMw.CopyTo(responseMw, 0);
        double lostMw = dropMw;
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
            lostMw += outputMw[tripped];
            responseMw[tripped] = 0;
        }
        return !Schedule.Rules.Fails(lostMw, responseMw.Sum());
    }

    /// <summary>Each unit gives a share of its response, and then has a fresh one from its new output.</summary>
    private void TakeUp(double share, double[] outputMw, double[] responseMw)
    {
        for (int unit = 0; unit < outputMw.Length; unit++)
        {
            outputMw[unit] += share * responseMw[unit];

            // A unit with no response is out, or has no headroom or no ramp, and that lasts.
            if (responseMw[unit] > 0)
                responseMw[unit] = Schedule.Units[unit].ResponseMw(outputMw[unit], Schedule.Rules.ResponseMinutes);
        }
    }
}

using Reliability.Core.Numerics;

namespace Reliability.Core.Operating;

/// <summary>Importance sampling of a schedule's trips and of its wind's drop.</summary>
/// <remarks>
/// With a tilt θ, whatever takes x MW from the margin is drawn exp(θx) times as readily. At the θ for which the mean
/// trial just uses up the margin, no failure weighs more than a constant times exp(-θ margin). A tiny risk then takes
/// about as many trials as a large one.
/// </remarks>
internal sealed class TripTilt
{
    // The exponential of this is still finite.
    private const double LargestExponent = 200;

    private readonly double theta;

    // The logarithm of the true mean of exp(θx), where x is all that a trial takes from the margin.
    private readonly double logMeanBoost;

    private TripTilt(UnitSchedule schedule, double theta)
    {
        this.theta = theta;
        WindDisturbance wind = schedule.Wind;
        TripChances = [.. schedule.Trips.Select(trip => TiltedChance(trip, theta))];
        RunningWindOdds = RandomStream.RunningSum(wind.States.Select(state => TiltedOdds(state, wind, theta)));
        logMeanBoost = Math.Log(RunningWindOdds[^1]) + schedule.Trips.Sum(trip => Math.Log(MeanBoost(trip, theta)));
    }

    /// <summary>The chance with which each unit's trip is drawn.</summary>
    public double[] TripChances { get; }

    /// <summary>The running sum of the odds with which the states of the wind are drawn.</summary>
    public double[] RunningWindOdds { get; }

    /// <summary>Draws with the true chances.</summary>
    public static TripTilt None(UnitSchedule schedule) => new(schedule, theta: 0);

    /// <summary>Draws so that the mean trial just uses up the regulating margin.</summary>
    public static TripTilt ToMargin(UnitSchedule schedule)
    {
        double largestMw = schedule.Trips.Select(trip => trip.Mw).Append(schedule.Wind.OutputMw).Max();
        if (largestMw <= 0)
            return None(schedule);

        double marginMw = schedule.MarginMw;
        double largestTheta = LargestExponent / largestMw;
        (double theta, _) = Bisection.Narrow(0, largestTheta, tried => MeanTakenMw(schedule, tried) >= marginMw);
        return new(schedule, theta);
    }

    /// <summary>The true probability of a trial that takes so many MW, over that with which it was drawn.</summary>
    public double Weight(double takenMw) => Math.Exp(logMeanBoost - theta * takenMw);

    private static double MeanTakenMw(UnitSchedule schedule, double theta)
    {
        WindDisturbance wind = schedule.Wind;
        double byTripsMw = schedule.Trips.Sum(trip => trip.Mw * TiltedChance(trip, theta));
        double dropsTimesOdds = wind.States.Sum(state => state.Drop * TiltedOdds(state, wind, theta));
        double allOdds = wind.States.Sum(state => TiltedOdds(state, wind, theta));
        return byTripsMw + wind.OutputMw * dropsTimesOdds / allOdds;
    }

    private static double TiltedChance(Trip trip, double theta) =>
        trip.Chance / (trip.Chance + (1 - trip.Chance) * Math.Exp(-theta * trip.Mw));

    private static double TiltedOdds(WindState state, WindDisturbance wind, double theta) =>
        state.Probability * Math.Exp(theta * state.Drop * wind.OutputMw);

    private static double MeanBoost(Trip trip, double theta) =>
        1 - trip.Chance + trip.Chance * Math.Exp(theta * trip.Mw);
}

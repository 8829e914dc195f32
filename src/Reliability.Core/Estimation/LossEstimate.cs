using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>An estimate of the mean yearly <see cref="Loss"/>, with the variances of that estimate.</summary>
internal readonly record struct LossEstimate(Loss Mean, Loss Variance, double HoursEventsCovariance)
{
    /// <summary>Set if no loss was seen: the mean that a single event of the usual size would have given.</summary>
    public Loss? OneEvent { get; init; }

    /// <summary>The largest COV among LOLE, EENS and LOLF. A loss that never ends has no events, and then LOLF has no COV.</summary>
    public double WorstCov =>
        Mean.Hours <= 0
            ? double.PositiveInfinity
            : Math.Sqrt(
                Math.Max(
                    Math.Max(Relative(Variance.Hours, Mean.Hours), Relative(Variance.EnergyMwh, Mean.EnergyMwh)),
                    Relative(Variance.Events, Mean.Events)
                )
            );

    /// <summary>A figure that is known to lie between two others.</summary>
    public static LossEstimate Between(Loss value, Loss low, Loss high)
    {
        Loss below = (value - low) * (value - low),
            above = (high - value) * (high - value);
        return new(
            value,
            new(
                Math.Max(below.Hours, above.Hours),
                Math.Max(below.EnergyMwh, above.EnergyMwh),
                Math.Max(below.Events, above.Events)
            ),
            0
        );
    }

    public AdequacyIndices ToIndices(double hoursPerYear)
    {
        double duration = Mean.Events > 0 ? Mean.Hours / Mean.Events : 0;

        // The delta method for a ratio.
        double durationVariance = Relative(
            Variance.Hours - 2 * duration * HoursEventsCovariance + duration * duration * Variance.Events,
            Mean.Events
        );
        return new()
        {
            Lolp = Figure(Mean.Hours, Variance.Hours, OneEvent?.Hours, hoursPerYear),
            LoleHoursPerYear = Figure(Mean.Hours, Variance.Hours, OneEvent?.Hours),
            EensMwhPerYear = Figure(Mean.EnergyMwh, Variance.EnergyMwh, OneEvent?.EnergyMwh),
            EpnsMw = Figure(Mean.EnergyMwh, Variance.EnergyMwh, OneEvent?.EnergyMwh, hoursPerYear),
            LolfPerYear = Figure(Mean.Events, Variance.Events, OneEvent?.Events),
            LoldHours = Figure(duration, durationVariance, null),
        };
    }

    private static double Relative(double variance, double mean) => mean > 0 ? variance / mean / mean : 0;

    // Having seen no event, three is the 95 % limit on the number to expect.
    private static Estimate Figure(double mean, double variance, double? oneEvent, double divisor = 1) =>
        new(Math.Max(0, mean) / divisor, Math.Sqrt(Math.Max(0, variance)) / divisor)
        {
            UpperBound = 3 * oneEvent / divisor,
        };
}

using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>An estimate of the mean yearly <see cref="Loss"/>, with the variances of that estimate.</summary>
internal readonly record struct LossEstimate(Loss Mean, Loss Variance, double HoursEventsCovariance)
{
    /// <summary>Having seen no event, this is the 95 % limit on the number to expect.</summary>
    public const double MostUnseenEvents = 3;

    // What is left of equal years after a subtraction is rounding, which would vary with the order of merging.
    private const double RoundingShare = 1e-12;

    /// <summary>Set if no loss was seen: the mean that a single event of the usual size would have given.</summary>
    public Loss? OneEvent { get; init; }

    /// <summary>
    /// The largest COV among LOLE, EENS and LOLF. A loss that never ends has no events, and then LOLF has no COV.
    /// </summary>
    public double WorstCov
    {
        get
        {
            if (Mean.Hours <= 0)
                return double.PositiveInfinity;
            double ofHours = Relative(Variance.Hours, Mean.Hours);
            double ofEnergy = Relative(Variance.EnergyMwh, Mean.EnergyMwh);
            double ofEvents = Relative(Variance.Events, Mean.Events);
            return Math.Sqrt(Math.Max(Math.Max(ofHours, ofEnergy), ofEvents));
        }
    }

    /// <summary>
    /// The mean over some years of a loss less a multiple of a control's, and the variance of that mean.
    /// </summary>
    public static LossEstimate OfYears(int years, in LossSums sums, Loss slope, in LossSums control)
    {
        Loss mean = (sums.Total - slope * control.Total) * (1.0 / years);
        if (years == 1)
            return new(mean, mean * mean, 0);

        Loss squares = sums.Squares - slope * sums.TimesControl * 2 + slope * slope * control.Squares;
        Loss deviations = squares - mean * mean * years;
        Loss beyondRounding = new(
            BeyondRounding(deviations.Hours, sums.Squares.Hours),
            BeyondRounding(deviations.EnergyMwh, sums.Squares.EnergyMwh),
            BeyondRounding(deviations.Events, sums.Squares.Events)
        );

        double hoursTimesEvents =
            sums.HoursTimesEvents
            - slope.Events * sums.HoursTimesControlEvents
            - slope.Hours * sums.EventsTimesControlHours
            + slope.Hours * slope.Events * control.HoursTimesEvents;
        double scale = 1.0 / years / (years - 1);
        return new(mean, beyondRounding * scale, (hoursTimesEvents - mean.Hours * mean.Events * years) * scale);
    }

    /// <summary>A figure that is known to lie between two others.</summary>
    public static LossEstimate Between(Loss value, Loss low, Loss high)
    {
        Loss below = (value - low) * (value - low);
        Loss above = (high - value) * (high - value);
        Loss larger = new(
            Math.Max(below.Hours, above.Hours),
            Math.Max(below.EnergyMwh, above.EnergyMwh),
            Math.Max(below.Events, above.Events)
        );
        return new(value, larger, 0);
    }

    public AdequacyIndices ToIndices(double hoursPerYear)
    {
        double duration = Mean.Events > 0 ? Mean.Hours / Mean.Events : 0;

        // The delta method for a ratio.
        double ofResidual =
            Variance.Hours - 2 * duration * HoursEventsCovariance + duration * duration * Variance.Events;
        return new()
        {
            Lolp = Figure(Mean.Hours, Variance.Hours, OneEvent?.Hours, hoursPerYear),
            LoleHoursPerYear = Figure(Mean.Hours, Variance.Hours, OneEvent?.Hours),
            EensMwhPerYear = Figure(Mean.EnergyMwh, Variance.EnergyMwh, OneEvent?.EnergyMwh),
            EpnsMw = Figure(Mean.EnergyMwh, Variance.EnergyMwh, OneEvent?.EnergyMwh, hoursPerYear),
            LolfPerYear = Figure(Mean.Events, Variance.Events, OneEvent?.Events),
            LoldHours = Figure(duration, Relative(ofResidual, Mean.Events), oneEvent: null),
        };
    }

    private static double BeyondRounding(double deviations, double squares) =>
        deviations > RoundingShare * squares ? deviations : 0;

    private static double Relative(double variance, double mean) => mean > 0 ? variance / mean / mean : 0;

    private static Estimate Figure(double mean, double variance, double? oneEvent, double divisor = 1)
    {
        double standardError = Math.Sqrt(Math.Max(0, variance));
        return new(Math.Max(0, mean) / divisor, standardError / divisor)
        {
            UpperBound = MostUnseenEvents * oneEvent / divisor,
        };
    }
}

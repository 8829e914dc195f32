using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>An estimate of the mean yearly <see cref="Loss"/>, with the variances of that estimate.</summary>
internal readonly record struct LossEstimate(Loss Mean, Loss Variance, double HoursEventsCovariance)
{
    /// <summary>Having seen no event, this is the 95 % limit on the number to expect.</summary>
    public const double MostUnseenEvents = 3;

    // What is left of equal years after a subtraction is rounding, which would vary with the order of merging.
    private const double RoundingShare = 1e-12;

    // A loss with no event is taken to fill the year if it misses that by no more than either of these.
    private const double MostScatterErrors = 4;
    private const double MostScatterShare = 0.1;

    /// <summary>Set if no loss was seen: the mean that a single event of the usual size would have given.</summary>
    public Loss? OneEvent { get; init; }

    /// <summary>The mean hours as they were estimated, which may be more than a year has.</summary>
    public Estimate Hours => Figure(Mean.Hours, Variance.Hours, OneEvent?.Hours);

    public Estimate EnergyMwh => Figure(Mean.EnergyMwh, Variance.EnergyMwh, OneEvent?.EnergyMwh);

    /// <summary>Whether load is lost, and yet no loss begins. Rates that cancel may leave some rounding.</summary>
    public bool HasNoEvent => Mean.Hours > 0 && Mean.Events <= RoundingShare * Mean.Hours;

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
            double ofEvents = HasNoEvent ? 0 : Relative(Variance.Events, Mean.Events);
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

    /// <summary>The estimate of a multiple of the same loss.</summary>
    public LossEstimate Times(double factor) =>
        new(Mean * factor, Variance * (factor * factor), HoursEventsCovariance * factor * factor)
        {
            OneEvent = OneEvent * factor,
        };

    /// <summary>The indices of a year of so many hours. No place loses load for longer than that.</summary>
    public AdequacyIndices ToIndices(double hoursPerYear)
    {
        Estimate hours = HoursWithin(hoursPerYear);
        return new()
        {
            Lolp = Over(hours, hoursPerYear),
            LoleHoursPerYear = hours,
            EensMwhPerYear = EnergyMwh,
            EpnsMw = Over(EnergyMwh, hoursPerYear),
            LolfPerYear = Figure(HasNoEvent ? 0 : Mean.Events, Variance.Events, OneEvent?.Events),

            // A loss with no beginning lasts at least as long as was seen.
            LoldHours = HasNoEvent ? hours with { UpperBound = null } : Duration(hours.Value),
        };
    }

    private static double BeyondRounding(double deviations, double squares) =>
        deviations > RoundingShare * squares ? deviations : 0;

    private static double Relative(double variance, double mean) => mean > 0 ? variance / mean / mean : 0;

    private static Estimate Figure(double mean, double variance, double? oneEvent) =>
        new(Math.Max(0, mean), Math.Sqrt(Math.Max(0, variance))) { UpperBound = MostUnseenEvents * oneEvent };

    private static Estimate Over(Estimate figure, double divisor) =>
        new(figure.Value / divisor, figure.StandardError / divisor) { UpperBound = figure.UpperBound / divisor };

    /// <summary>
    /// Weights average 1 only in the long run, so the hours of a loss that never ends scatter around the year's.
    /// </summary>
    private Estimate HoursWithin(double hoursPerYear)
    {
        Estimate hours = Hours;
        double scatterHours = Math.Min(MostScatterErrors * hours.StandardError, MostScatterShare * hoursPerYear);
        double missingHours = hoursPerYear - hours.Value;
        bool fillsTheYear = HasNoEvent && missingHours <= scatterHours + RoundingShare * hoursPerYear;
        return hours with
        {
            Value = fillsTheYear ? hoursPerYear : Math.Min(hours.Value, hoursPerYear),
            UpperBound = hours.UpperBound > hoursPerYear ? hoursPerYear : hours.UpperBound,
        };
    }

    /// <summary>The mean length of an event, with the error that the delta method gives a ratio.</summary>
    private Estimate Duration(double hours)
    {
        double duration = Mean.Events > 0 ? hours / Mean.Events : 0;
        double ofResidual =
            Variance.Hours - 2 * duration * HoursEventsCovariance + duration * duration * Variance.Events;
        return Figure(duration, Relative(ofResidual, Mean.Events), oneEvent: null);
    }
}

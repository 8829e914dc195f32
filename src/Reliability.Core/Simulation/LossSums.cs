using Reliability.Core.Estimation;

namespace Reliability.Core.Simulation;

/// <summary>Sums over years of one place's loss x, and of its products with itself and with the control's loss c.</summary>
/// <param name="X">The sum of x.</param>
/// <param name="Squares">Of each total's square.</param>
/// <param name="TimesControl">Of each total times the control's.</param>
/// <param name="DuringControl">Of the part of x that fell while the control lost load too.</param>
/// <param name="HoursTimesEvents">Of x's hours times x's events.</param>
/// <param name="HoursTimesControlEvents">Of x's hours times c's events.</param>
/// <param name="EventsTimesControlHours">Of x's events times c's hours.</param>
internal readonly record struct LossSums(
    Loss X,
    Loss Squares,
    Loss TimesControl,
    Loss DuringControl,
    double HoursTimesEvents,
    double HoursTimesControlEvents,
    double EventsTimesControlHours
)
{
    public static LossSums OfYear(Loss x, Loss duringControl, Loss c) =>
        new(x, x * x, x * c, duringControl, x.Hours * x.Events, x.Hours * c.Events, x.Events * c.Hours);

    public static LossSums operator +(in LossSums a, in LossSums b) =>
        new(
            a.X + b.X,
            a.Squares + b.Squares,
            a.TimesControl + b.TimesControl,
            a.DuringControl + b.DuringControl,
            a.HoursTimesEvents + b.HoursTimesEvents,
            a.HoursTimesControlEvents + b.HoursTimesControlEvents,
            a.EventsTimesControlHours + b.EventsTimesControlHours
        );

    /// <summary>The mean of x - slope * c over so many years, and the variance of that mean.</summary>
    public LossEstimate Less(Loss slope, in LossSums control, int years)
    {
        Loss mean = (X - slope * control.X) * (1.0 / years);
        if (years == 1)
            return new(mean, mean * mean, 0);

        Loss squares = Squares - slope * TimesControl * 2 + slope * slope * control.Squares;
        double products =
            HoursTimesEvents
            - slope.Events * HoursTimesControlEvents
            - slope.Hours * EventsTimesControlHours
            + slope.Hours * slope.Events * control.HoursTimesEvents;
        Loss spread = squares - mean * mean * years;
        double scale = 1.0 / years / (years - 1);
        return new(
            mean,
            new Loss(
                Clean(spread.Hours, Squares.Hours),
                Clean(spread.EnergyMwh, Squares.EnergyMwh),
                Clean(spread.Events, Squares.Events)
            ) * scale,
            (products - mean.Hours * mean.Events * years) * scale
        );
    }

    // What is left of equal years after the subtraction is rounding, which would vary with the order of merging.
    private static double Clean(double spread, double squares) => spread > 1e-12 * squares ? spread : 0;
}

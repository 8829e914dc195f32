namespace Reliability.Core.Simulation;

/// <summary>
/// Sums over years of one place's loss x, and of its products with itself and with the control's loss c.
/// </summary>
/// <param name="Total">The sum of x.</param>
/// <param name="Squares">Of the square of each of its three parts.</param>
/// <param name="TimesControl">Of each part times the control's.</param>
/// <param name="DuringControl">Of as much of x as fell while the control lost load too.</param>
/// <param name="HoursTimesEvents">Of x's hours times x's events.</param>
/// <param name="HoursTimesControlEvents">Of x's hours times c's events.</param>
/// <param name="EventsTimesControlHours">Of x's events times c's hours.</param>
internal readonly record struct LossSums(
    Loss Total,
    Loss Squares,
    Loss TimesControl,
    Loss DuringControl,
    double HoursTimesEvents,
    double HoursTimesControlEvents,
    double EventsTimesControlHours
)
{
    public static LossSums OfYear(Loss loss, Loss duringControl, Loss control) =>
        new(
            loss,
            loss * loss,
            loss * control,
            duringControl,
            loss.Hours * loss.Events,
            loss.Hours * control.Events,
            loss.Events * control.Hours
        );

    public static LossSums operator +(in LossSums a, in LossSums b) =>
        new(
            a.Total + b.Total,
            a.Squares + b.Squares,
            a.TimesControl + b.TimesControl,
            a.DuringControl + b.DuringControl,
            a.HoursTimesEvents + b.HoursTimesEvents,
            a.HoursTimesControlEvents + b.HoursTimesControlEvents,
            a.EventsTimesControlHours + b.EventsTimesControlHours
        );
}

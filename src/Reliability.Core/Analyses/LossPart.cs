using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses;

/// <summary>One part of a <see cref="Breakdown{TKind}"/>. Its kind says what its index means.</summary>
internal readonly record struct LossPart<TKind>(TKind Kind, long Index = 0)
    where TKind : unmanaged, Enum;

/// <summary>
/// Sums over years of a part of the loss, of its squares, and of its products with the system's loss.
/// </summary>
internal readonly record struct LossPartSums(
    int Years,
    Loss Total,
    Loss Squares,
    Loss TimesSystem,
    double HoursTimesEvents
)
{
    public static LossPartSums OfYear(Loss part, Loss system) =>
        new(Years: 1, part, part * part, part * system, part.Hours * part.Events);

    public static LossPartSums operator +(in LossPartSums a, in LossPartSums b) =>
        new(
            a.Years + b.Years,
            a.Total + b.Total,
            a.Squares + b.Squares,
            a.TimesSystem + b.TimesSystem,
            a.HoursTimesEvents + b.HoursTimesEvents
        );

    /// <summary>With the system's loss in the place of a control's.</summary>
    public LossSums AsLossSums() =>
        new()
        {
            Total = Total,
            Squares = Squares,
            TimesControl = TimesSystem,
            HoursTimesEvents = HoursTimesEvents,
        };
}

using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>
/// The conventions under which a risk is reckoned. Everything runs at the start, and fails independently.
/// </summary>
internal sealed record RiskRules
{
    /// <summary>Powers that differ by less are tied.</summary>
    public const double TieMw = 1e-6;

    public const double DefaultLeadHours = 1;
    public const double DefaultResponseMinutes = 10;

    /// <summary>How long it takes to bring in another unit.</summary>
    public double LeadHours { get; init; } = DefaultLeadHours;

    /// <summary>How soon lost output must be replaced.</summary>
    public double ResponseMinutes { get; init; } = DefaultResponseMinutes;

    public double ResponseHours => ResponseMinutes / TimeSpan.MinutesPerHour;

    /// <summary>Whether a loss that takes exactly the whole margin is a failure.</summary>
    public bool TieFails { get; init; } = true;

    public ReplacementRate ReplacementRate { get; init; }

    /// <summary>The chance of being out at the end of the lead time.</summary>
    public double Chance(OutageModel? outage) => Chance(outage, LeadHours);

    /// <summary>The chance of being out after so many hours.</summary>
    public double Chance(OutageModel? outage, double hours)
    {
        if (outage is null)
            return 0;
        double meanFailures = hours / outage.MttfHours;
        return ReplacementRate switch
        {
            ReplacementRate.Linear => meanFailures,
            ReplacementRate.Exponential => OneMinusExp(meanFailures),
            _ => outage.Unavailability * OneMinusExp(meanFailures + hours / outage.MttrHours),
        };
    }

    /// <summary>The least loss that a margin fails to cover.</summary>
    public double FailingMw(double marginMw) => TieFails ? marginMw - TieMw : marginMw + TieMw;

    public bool Fails(double lostMw, double marginMw) => lostMw >= FailingMw(marginMw);

    /// <summary>For each state of the wind, the chance that trips use up what its drop leaves of a margin.</summary>
    public BoundedRisk[] RiskByWindState(IEnumerable<Trip> trips, double marginMw, WindDisturbance wind)
    {
        TripTable table = new(trips, FailingMw(marginMw));
        return [.. wind.States.Select(state => table.AtLeast(FailingMw(marginMw - wind.DropMw(state))))];
    }

    /// <summary>
    /// The chance that the capacity left at the end of the lead time does not exceed the load less the wind.
    /// </summary>
    public BoundedRisk UnitCommitmentRisk(IReadOnlyList<OperatingUnit> units, double loadMw, WindDisturbance wind)
    {
        IEnumerable<Trip> trips = units.Select(unit => new Trip(unit.MaxMw, Chance(unit.Outage)));
        double reserveMw = units.Sum(unit => unit.MaxMw) - (loadMw - wind.OutputMw);
        return wind.Expected(RiskByWindState(trips, reserveMw, wind));
    }

    /// <summary>1 - exp(-x), in a form that keeps its digits when x is tiny.</summary>
    private static double OneMinusExp(double x) => 2 * Math.Tanh(x / 2) / (1 + Math.Tanh(x / 2));
}

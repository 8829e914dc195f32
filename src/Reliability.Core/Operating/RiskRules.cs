using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>The conventions under which a risk is reckoned. Everything runs at the start, and fails independently.</summary>
internal sealed record RiskRules
{
    /// <summary>Powers that differ by less are tied.</summary>
    public const double TieMw = 1e-6;

    /// <summary>How long it takes to bring in another unit.</summary>
    public double LeadHours { get; init; } = 1;

    /// <summary>How soon lost output must be replaced.</summary>
    public double ResponseMinutes { get; init; } = 10;

    /// <summary>Whether a loss that takes exactly the whole margin is a failure.</summary>
    public bool TieFails { get; init; } = true;

    public ReplacementRate ReplacementRate { get; init; }

    /// <summary>The chance of being out at the end of the lead time.</summary>
    public double Chance(OutageModel? outage) => Chance(outage, LeadHours);

    public double Chance(OutageModel? outage, double hours) =>
        outage is null
            ? 0
            : ReplacementRate switch
            {
                ReplacementRate.Linear => hours / outage.MttfHours,
                ReplacementRate.Exponential => Decayed(hours / outage.MttfHours),
                _ => outage.Unavailability * Decayed(hours / outage.MttfHours + hours / outage.MttrHours),
            };

    /// <summary>The least loss that a margin fails to cover.</summary>
    public double FailingMw(double marginMw) => TieFails ? marginMw - TieMw : marginMw + TieMw;

    public bool Fails(double lostMw, double marginMw) => lostMw >= FailingMw(marginMw);

    /// <summary>The chance that trips use up what each state of the wind leaves of a margin.</summary>
    public Risk[] RiskByState(IEnumerable<Trip> trips, double marginMw, WindDisturbance wind)
    {
        TripTable table = new(trips, FailingMw(marginMw));
        return [.. wind.States.Select(state => table.AtLeast(FailingMw(marginMw - state.Drop * wind.OutputMw)))];
    }

    /// <summary>The unit commitment risk: the chance that the capacity left at the end of the lead time does not exceed the load less the wind.</summary>
    public Risk UnitCommitmentRisk(IReadOnlyList<OperatingUnit> units, double loadMw, WindDisturbance wind) =>
        wind.Expected(
            RiskByState(
                units.Select(unit => new Trip(unit.MaxMw, Chance(unit.Trips))),
                units.Sum(unit => unit.MaxMw) - (loadMw - wind.OutputMw),
                wind
            )
        );

    /// <summary>1 - exp(-x), in a form that keeps its digits when x is tiny.</summary>
    private static double Decayed(double x) => 2 * Math.Tanh(x / 2) / (1 + Math.Tanh(x / 2));
}

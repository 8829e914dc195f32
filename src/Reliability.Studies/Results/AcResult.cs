namespace Reliability;

/// <summary>What an AC network model adds to a result.</summary>
public sealed record AcResult
{
    public required UnsolvableStates Unsolvable { get; init; }

    /// <summary>Every limit that was seen to bind while load was shed, the one with most energy first.</summary>
    public required IReadOnlyList<LimitRisk> Limits { get; init; }

    /// <summary>Where a new reactive source would save load, the best place first.</summary>
    public required IReadOnlyList<ReactiveSupport> Support { get; init; }

    /// <summary>For state sampling: the draws of the units that count as one year. Otherwise null.</summary>
    public int? DrawsPerYear { get; init; }

    /// <summary>The load that stands for the losses in the control variate's copper plate; null if there is none.</summary>
    public double? ControlLossesMw { get; init; }
}

/// <summary>The part of the indices from states in which no shedding keeps the limits, so that buses are disconnected.</summary>
/// <param name="Count">How many times the simulation met one.</param>
/// <param name="LoleHoursPerYear">The time in such states.</param>
/// <param name="EensMwhPerYear">All that is shed in them.</param>
/// <param name="Buses">The same for each bus that was disconnected, the one with most energy first.</param>
/// <param name="UnconvergedEensMwhPerYear">The part of that energy from states in which the solver came to no optimum, and which may have a solution.</param>
public sealed record UnsolvableStates(
    long Count,
    Estimate LoleHoursPerYear,
    Estimate EensMwhPerYear,
    IReadOnlyList<RiskPart> Buses,
    Estimate UnconvergedEensMwhPerYear
);

/// <summary>The loss of load during which a limit binds, or bars a solution. One loss counts for every limit that binds in it.</summary>
/// <param name="Bus">Where.</param>
/// <param name="Limit">Which.</param>
/// <param name="LoleHoursPerYear">Its time.</param>
/// <param name="EensMwhPerYear">Its energy.</param>
/// <param name="EpnsMwPerLimit">The derivative of the system's EPNS by the limit, in pu for a voltage and otherwise in Mvar.</param>
public sealed record LimitRisk(
    string Bus,
    AcLimit Limit,
    Estimate LoleHoursPerYear,
    Estimate EensMwhPerYear,
    Estimate EpnsMwPerLimit
);

/// <summary>The derivative of EPNS by the size of a new, controlled source of reactive power.</summary>
/// <param name="Bus">Where it is.</param>
/// <param name="Absorbs">True for a reactor, and false for a capacitor.</param>
/// <param name="EpnsMwPerMvar">At most 0.</param>
public sealed record ReactiveSupport(string Bus, bool Absorbs, Estimate EpnsMwPerMvar);

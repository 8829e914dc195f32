namespace Reliability;

/// <summary>
/// What an AC network model adds to a result: the limits behind the lost load, and where reactive support would help.
/// </summary>
public sealed record AcResult
{
    /// <summary>
    /// The part of the indices that comes from states in which no shedding keeps the limits, so that buses are
    /// disconnected.
    /// </summary>
    public required UnsolvableStates Unsolvable { get; init; }

    /// <summary>
    /// Every voltage or reactive limit that was seen to bind while load was shed, the one with most energy not supplied
    /// first.
    /// </summary>
    public required IReadOnlyList<LimitRisk> Limits { get; init; }

    /// <summary>The buses at which a new source of reactive power would save load, the best place first.</summary>
    public required IReadOnlyList<ReactiveSupport> Support { get; init; }

    /// <summary>
    /// How many draws of the units' states count as one simulated year. It is null unless the method was state
    /// sampling.
    /// </summary>
    public int? DrawsPerYear { get; init; }

    /// <summary>
    /// The MW of load that the control variate's copper plate adds in every hour, to stand for the network's losses. It
    /// is null if the run had no control variate.
    /// </summary>
    public double? ControlLossesMw { get; init; }
}

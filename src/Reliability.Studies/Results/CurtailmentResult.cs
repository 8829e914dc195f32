namespace Reliability;

/// <summary>
/// How much wind goes unused although it blows, and why. An hour that sheds load counts as no curtailment.
/// </summary>
public sealed record CurtailmentResult
{
    /// <summary>
    /// How many simulated years, at the true failure rates, stand behind the curtailment. They are a run of their own,
    /// so their number may differ from that behind the adequacy indices.
    /// </summary>
    public required int Years { get; init; }

    /// <summary>Whether the curtailment's own run met the study's target COV.</summary>
    public required bool Converged { get; init; }

    /// <summary>
    /// How often, how long and by how much the must-run units in service fall short of their minimum output. These
    /// figures are exact. It is null if the study names no must-run units.
    /// </summary>
    public SpellIndices? Insecure { get; init; }

    /// <summary>
    /// The curtailment from all causes. The hours and the energy of the three causes add up to it. Their events can
    /// exceed it, since a spell may pass from one cause to another.
    /// </summary>
    public required SpellIndices Total { get; init; }

    /// <summary>
    /// The curtailment in hours when the load, less the must-run minimum, is too small to take all the wind, and the
    /// network adds nothing to that.
    /// </summary>
    public required SpellIndices ByMustRun { get; init; }

    /// <summary>
    /// The curtailment in hours when the load, less the must-run minimum, could take all the wind, but the network
    /// cannot carry it.
    /// </summary>
    public required SpellIndices ByNetwork { get; init; }

    /// <summary>
    /// The curtailment in hours when the load, less the must-run minimum, is too small to take all the wind, and the
    /// network curtails still more.
    /// </summary>
    public required SpellIndices ByBoth { get; init; }

    /// <summary>
    /// Up to 20 branches and links that cause curtailment by being full or out, the one with most energy first. One
    /// spell may count for several.
    /// </summary>
    public required IReadOnlyList<CurtailingCircuit> Circuits { get; init; }
}

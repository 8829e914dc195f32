namespace Reliability.Core.Analyses.Curtailment;

internal enum CurtailmentCause
{
    /// <summary>The load, less the must-run output, is below what the wind could give.</summary>
    MustRun,

    /// <summary>The load could take it all, but the network cannot.</summary>
    Network,

    Both,
}

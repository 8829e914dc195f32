namespace Reliability;

/// <summary>
/// What the search for ways to fail covered. A way to fail is a group of buses, or a limit of the network, with the
/// outages that make it shed load.
/// </summary>
/// <remarks>
/// What the search left out is still simulated, at about its true rate. So it is in the indices as far as the run
/// happened to meet it, and these bounds say how much could be missing at the very worst.
/// </remarks>
public sealed record WaysToFail
{
    /// <summary>How many ways to fail were found that have any risk worth counting.</summary>
    public required int Count { get; init; }

    /// <summary>How many sets of outages were solved by a power flow, with units out behind them.</summary>
    public required int OutageSetsTried { get; init; }

    /// <summary>The share of the time in which the branches and links that are out are none of those sets.</summary>
    public required double UntriedProbability { get; init; }

    /// <summary>
    /// A bound on the LOLE that the search left out, in hours a year. It takes load to be lost in all that time, and
    /// adds the ways that were found and were too small to keep.
    /// </summary>
    public required double LeftOutLoleHoursPerYear { get; init; }

    /// <summary>The same bound on the EENS, in MWh a year. It takes all load to be lost in all that time.</summary>
    public required double LeftOutEensMwhPerYear { get; init; }
}

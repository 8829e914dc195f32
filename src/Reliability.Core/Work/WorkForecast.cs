namespace Reliability.Core.Work;

/// <summary>
/// The counted work that a network model expects of each kind of item before any has been run. It sizes the first
/// blocks of a job and the budgets of searches.
/// </summary>
internal sealed record WorkForecast
{
    /// <summary>A whole year at the true failure rates.</summary>
    public required double PerPlainYear { get; init; }

    /// <summary>A whole year under importance sampling, which meets far more losses.</summary>
    public required double PerTiltedYear { get; init; }

    /// <summary>One hour of one state that a search or a draw has picked.</summary>
    public required double PerState { get; init; }

    /// <summary>One state of a training sample, which is likely to shed load.</summary>
    public required double PerTrainingState { get; init; }

    /// <summary>One more outage in a state that is served.</summary>
    public required double PerContingency { get; init; }
}

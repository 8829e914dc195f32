namespace Reliability.Core.Analyses.Curtailment;

/// <summary>The kinds of part that a <see cref="CurtailmentObserver"/> finds.</summary>
internal enum CurtailmentPart
{
    /// <summary>By <see cref="CurtailmentCause"/>.</summary>
    Cause,

    /// <summary>By a line or link that was full or out.</summary>
    Circuit,
}

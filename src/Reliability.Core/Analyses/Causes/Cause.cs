namespace Reliability.Core.Analyses.Causes;

internal enum Cause
{
    /// <summary>A copper plate would shed as much.</summary>
    Generation,

    /// <summary>A copper plate would shed nothing.</summary>
    Transmission,

    Both,
}

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The equations that an <see cref="AcNetwork"/> uses for its flows.</summary>
internal enum AcModel
{
    /// <summary>The exact equations, which are not convex.</summary>
    Full,

    /// <summary>Ben-Idris's approximation, in which the least shed is a linear program.</summary>
    Linearised,
}

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>How a load pocket is joined to the rest of the system.</summary>
internal enum Feed
{
    /// <summary>Identical branches side by side.</summary>
    Radial,

    /// <summary>Branches side by side with unequal reactances, so that they do not fill together.</summary>
    Unequal,

    /// <summary>As <see cref="Radial"/>, but the last feeder is a DC link, which may come from another bus.</summary>
    Linked,

    /// <summary>
    /// Strong feeders with a weak path beside them. Kirchhoff's law binds, and losing that path can help.
    /// </summary>
    Bypassed,

    /// <summary>
    /// Each feeder ends at a bus of its own, and those are tied together. No two branches of a cut are twins.
    /// </summary>
    Looped,
}

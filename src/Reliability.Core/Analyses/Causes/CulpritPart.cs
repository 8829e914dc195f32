namespace Reliability.Core.Analyses.Causes;

/// <summary>The kinds of part that a <see cref="CulpritObserver"/> finds.</summary>
internal enum CulpritPart
{
    /// <summary>By an <see cref="OutageSetKey"/>.</summary>
    OutageSet,

    /// <summary>The loss while a line's rating binds, by line.</summary>
    BindingLine,
}

namespace Reliability.Core.Analyses.Causes;

/// <summary>The kinds of part that a <see cref="WhenAndWhyObserver"/> finds.</summary>
internal enum WhenAndWhyPart
{
    Month,
    HourOfDay,

    /// <summary>By month * 24 + hour of the day.</summary>
    MonthAndHour,

    /// <summary>By <see cref="Causes.Cause"/>.</summary>
    Cause,
}

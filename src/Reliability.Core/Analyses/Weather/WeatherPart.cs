namespace Reliability.Core.Analyses.Weather;

/// <summary>The kinds of part that a <see cref="WeatherObserver"/> finds.</summary>
internal enum WeatherPart
{
    /// <summary>The loss, by the weather year's number in the grid.</summary>
    Loss,

    /// <summary>By that number too: the loss less the control's, which is all of it if there is no control.</summary>
    Increment,

    /// <summary>The increments of all the weather years together.</summary>
    WholeIncrement,
}

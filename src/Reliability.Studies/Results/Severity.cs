namespace Reliability;

/// <summary>
/// How the loss of load is spread over years and over events. It comes from whole years that are simulated at the true
/// failure rates.
/// </summary>
public sealed record Severity
{
    /// <summary>
    /// How many simulated years stand behind the severity. They are a run of their own, so their number may differ from
    /// that behind the indices.
    /// </summary>
    public required int Years { get; init; }

    /// <summary>The mean number of calendar days a year with any loss of load. One day in ten years is 0.1.</summary>
    public required Estimate LossDaysPerYear { get; init; }

    /// <summary>How the hours of loss of load in a year vary from year to year.</summary>
    public required Distribution HoursPerYear { get; init; }

    /// <summary>How the energy not supplied in a year, in MWh, varies from year to year.</summary>
    public required Distribution EnergyMwhPerYear { get; init; }

    /// <summary>
    /// How the length of an event, in hours, varies from event to event. It is null if no event began.
    /// </summary>
    public Distribution? EventHours { get; init; }

    /// <summary>
    /// How the most MW that an event sheds at one time varies from event to event. It is null if no event began.
    /// </summary>
    public Distribution? EventDepthMw { get; init; }

    /// <summary>
    /// How the cost of a year's events varies from year to year. Each event costs its mean shed in MW times
    /// <see cref="StudySettings.DamageFunction"/> at its length. It is null if the study has no damage function.
    /// </summary>
    public Distribution? DamagePerYear { get; init; }
}

using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// The figure in MW that a search looks for: the worth of some resources, or what just meets a criterion.
/// </summary>
[JsonConverter(typeof(JsonStringEnumConverter<Measure>))]
public enum Measure
{
    /// <summary>
    /// The effective load-carrying capability (ELCC): the MW of load that can be added with some resources in the
    /// system, for the same risk as without them.
    /// </summary>
    [JsonStringEnumMemberName("elcc")]
    Elcc,

    /// <summary>
    /// The equivalent firm capacity (EFC): the MW of capacity that never fails and gives the same risk as some
    /// resources do.
    /// </summary>
    [JsonStringEnumMemberName("efc")]
    Efc,

    /// <summary>The system's peak load, in MW, at which the study's criterion on LOLE or EENS is just met.</summary>
    [JsonStringEnumMemberName("peak-load")]
    PeakLoad,

    /// <summary>
    /// The MW of capacity that never fails which must be added for the study's criterion on LOLE or EENS to be just
    /// met. A negative answer is load that could be added.
    /// </summary>
    [JsonStringEnumMemberName("firm-capacity")]
    FirmCapacity,
}

using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How a study of operating risk shares the load between the committed units.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Dispatch>))]
public enum Dispatch
{
    /// <summary>
    /// The committed units share the load at the least cost. This is the default unless the study gives a
    /// <see cref="StudySettings.CgrrLimit"/>.
    /// </summary>
    [JsonStringEnumMemberName("economic")]
    Economic,

    /// <summary>
    /// Output is moved away from the least-cost dispatch, and more units are committed if need be, until the committed
    /// generators' response risk (CGRR) is within its limit or no more can be done.
    /// </summary>
    [JsonStringEnumMemberName("risk-limited")]
    RiskLimited,

    /// <summary>
    /// Each unit runs at the output_mw of its data, and one with none is off. This settles the commitment too.
    /// </summary>
    [JsonStringEnumMemberName("given")]
    Given,
}

using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How the load is shared between the committed units.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Dispatch>))]
public enum Dispatch
{
    /// <summary>At least cost.</summary>
    [JsonStringEnumMemberName("economic")]
    Economic,

    /// <summary>Moved from least cost, and with more units if need be, until the CGRR is within a limit.</summary>
    [JsonStringEnumMemberName("risk-limited")]
    RiskLimited,

    /// <summary>As the units' data say, which also settles the commitment.</summary>
    [JsonStringEnumMemberName("given")]
    Given,
}

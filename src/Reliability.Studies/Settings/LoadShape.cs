using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How the load varies through the year.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<LoadShape>))]
public enum LoadShape
{
    /// <summary>Each bus's load follows its hourly series. This is the default.</summary>
    [JsonStringEnumMemberName("hourly")]
    Hourly,

    /// <summary>Every hour has the loads of the year's peak hour, which gives the "annualized" indices.</summary>
    [JsonStringEnumMemberName("constant-peak")]
    ConstantPeak,
}

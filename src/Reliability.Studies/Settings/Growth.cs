using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How a search adds load.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Growth>))]
public enum Growth
{
    /// <summary>The same MW in every hour, shared between the buses by their peaks.</summary>
    [JsonStringEnumMemberName("uniform")]
    Uniform,

    /// <summary>So many MW at the peak, and in proportion in every other hour.</summary>
    [JsonStringEnumMemberName("peak")]
    Peak,
}

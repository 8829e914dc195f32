using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>How a search for a capacity value or a peak load adds load to the system.</summary>
[JsonConverter(typeof(JsonStringEnumConverter<Growth>))]
public enum Growth
{
    /// <summary>The same MW are added in every hour, and the buses share them in proportion to their peaks.</summary>
    [JsonStringEnumMemberName("uniform")]
    Uniform,

    /// <summary>
    /// Every load is scaled, so that the MW are added at the peak and in proportion in every other hour.
    /// </summary>
    [JsonStringEnumMemberName("peak")]
    Peak,
}

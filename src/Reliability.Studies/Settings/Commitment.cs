using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// The rule by which a study of operating risk decides how many units of the priority order to commit.
/// </summary>
[JsonConverter(typeof(JsonStringEnumConverter<Commitment>))]
public enum Commitment
{
    /// <summary>
    /// Commits the fewest units whose unit commitment risk is under <see cref="StudySettings.CommitmentRisk"/>. This is
    /// the default.
    /// </summary>
    [JsonStringEnumMemberName("risk")]
    Risk,

    /// <summary>
    /// Commits the fewest units that can carry the load without the largest of them. This is the N-1 rule.
    /// </summary>
    [JsonStringEnumMemberName("n-1")]
    LargestUnit,
}

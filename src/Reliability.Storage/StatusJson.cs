using System.Text.Json.Serialization;

namespace Reliability.Storage;

/// <summary>How a status is written, in its blob and by the HTTP routes.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(StudyStatus))]
[JsonSerializable(typeof(StudyStatus[]))]
internal sealed partial class StatusJson : JsonSerializerContext;

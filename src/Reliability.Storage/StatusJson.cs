using System.Text.Json.Serialization;

namespace Reliability.Storage;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(StudyStatus))]
[JsonSerializable(typeof(StudyStatus[]))]
internal sealed partial class StatusJson : JsonSerializerContext;

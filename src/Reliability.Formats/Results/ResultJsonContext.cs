using System.Text.Json.Serialization;

namespace Reliability.Formats.Results;

/// <summary>The form of result.json.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(ResultHeader))]
[JsonSerializable(typeof(StudyResult))]
[JsonSerializable(typeof(CriticalStatesResult))]
[JsonSerializable(typeof(OperatingRiskResult))]
internal sealed partial class ResultJsonContext : JsonSerializerContext;

using System.Text.Json.Serialization;
using Reliability.Reports.Comparing;

namespace Reliability.Formats.Output;

/// <summary>The form of result.json.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    RespectNullableAnnotations = true,
    RespectRequiredConstructorParameters = true,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(Comparison))]
[JsonSerializable(typeof(ResultHeader))]
[JsonSerializable(typeof(StudyResult))]
[JsonSerializable(typeof(CriticalStatesResult))]
[JsonSerializable(typeof(OperatingRiskResult))]
internal sealed partial class ResultJson : JsonSerializerContext;

/// <summary>As much of result.json as says how to read the rest.</summary>
internal sealed record ResultHeader(int FormatVersion, StudyKind Kind = StudyKind.Adequacy);

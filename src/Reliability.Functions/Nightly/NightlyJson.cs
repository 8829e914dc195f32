using System.Text.Json.Serialization;

namespace Reliability.Functions.Nightly;

/// <summary>How summary.json is written, and read again on the next night.</summary>
[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(NightlySummary))]
internal sealed partial class NightlyJson : JsonSerializerContext;

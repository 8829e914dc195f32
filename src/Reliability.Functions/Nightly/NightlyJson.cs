using System.Text.Json.Serialization;

namespace Reliability.Functions.Nightly;

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(NightlySummary))]
internal sealed partial class NightlyJson : JsonSerializerContext;

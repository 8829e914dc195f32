namespace Reliability.Studies.OperatingRisk;

/// <summary>What the settings say of the wind in a study of operating risk.</summary>
/// <param name="OutputMw">Its present output, or null for the forecast's.</param>
/// <param name="DropProbabilities">
/// The probabilities of evenly spaced drops from none to all, or null if they are to be estimated from the series.
/// </param>
/// <param name="States">
/// How many states to reduce the drops to. Null keeps given drops as they are, and leaves estimated ones to Sturges'
/// rule.
/// </param>
internal sealed record WindOptions(double? OutputMw, double[]? DropProbabilities, int? States);

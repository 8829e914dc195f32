namespace Reliability.Core.Model;

/// <summary>The most that a plant can give within its emission caps.</summary>
/// <param name="Mw">That output.</param>
/// <param name="MwPerCap">For each cap, the MW gained for each unit of pollutant by which it is raised.</param>
internal sealed record PlantOutput(double Mw, double[] MwPerCap);

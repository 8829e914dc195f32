namespace Reliability.Core.Simulation;

/// <summary>One year's loss, less the control's if that was followed.</summary>
internal readonly record struct YearLoss(int Stratum, Loss Loss);

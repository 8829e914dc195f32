namespace Reliability.Core.Simulation;

/// <summary>The three totals of a year from which every index follows.</summary>
internal readonly record struct Loss(double Hours, double EnergyMwh, double Events)
{
    public static Loss operator +(Loss a, Loss b) =>
        new(a.Hours + b.Hours, a.EnergyMwh + b.EnergyMwh, a.Events + b.Events);

    public static Loss operator -(Loss a, Loss b) =>
        new(a.Hours - b.Hours, a.EnergyMwh - b.EnergyMwh, a.Events - b.Events);

    public static Loss operator *(Loss a, double factor) =>
        new(a.Hours * factor, a.EnergyMwh * factor, a.Events * factor);

    /// <summary>Each total times its counterpart.</summary>
    public static Loss operator *(Loss a, Loss b) =>
        new(a.Hours * b.Hours, a.EnergyMwh * b.EnergyMwh, a.Events * b.Events);
}

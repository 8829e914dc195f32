namespace Reliability.Core.Simulation;

/// <summary>The three totals of a year from which every index follows.</summary>
/// <param name="Hours">The time in which load is shed. Its mean is LOLE.</param>
/// <param name="EnergyMwh">The energy that is shed. Its mean is EENS.</param>
/// <param name="Events">How many times shedding begins. Its mean is LOLF.</param>
internal readonly record struct Loss(double Hours, double EnergyMwh, double Events)
{
    public static Loss operator +(Loss a, Loss b) =>
        new(a.Hours + b.Hours, a.EnergyMwh + b.EnergyMwh, a.Events + b.Events);

    public static Loss operator -(Loss a, Loss b) =>
        new(a.Hours - b.Hours, a.EnergyMwh - b.EnergyMwh, a.Events - b.Events);

    public static Loss operator *(Loss a, double factor) =>
        new(a.Hours * factor, a.EnergyMwh * factor, a.Events * factor);

    /// <summary>Multiplies hours by hours, energy by energy and events by events, as variances need.</summary>
    public static Loss operator *(Loss a, Loss b) =>
        new(a.Hours * b.Hours, a.EnergyMwh * b.EnergyMwh, a.Events * b.Events);

    /// <summary>Applies a function to the hours of two losses, to their energies and to their events.</summary>
    public static Loss Combine(Loss a, Loss b, Func<double, double, double> combine) =>
        new(combine(a.Hours, b.Hours), combine(a.EnergyMwh, b.EnergyMwh), combine(a.Events, b.Events));

    /// <summary>The mean of its shares of a whole's hours, energy and events, among those that the whole has.</summary>
    public double ShareOf(Loss whole)
    {
        double sum = Share(Hours, whole.Hours) + Share(EnergyMwh, whole.EnergyMwh) + Share(Events, whole.Events);
        return sum / (whole.Events > 0 ? 3 : 2);

        static double Share(double part, double all) => all > 0 ? part / all : 0;
    }
}

using Reliability.Core.Model;

namespace Reliability.Core.Sampling;

/// <summary>
/// How hard the members of a way to fail are tilted. The odds of one that takes a MW are multiplied by exp(t a).
/// </summary>
/// <param name="PerMw">The t of that formula.</param>
/// <param name="VariableShare">The share of their nameplates that the units which follow a series give.</param>
/// <param name="LogNormaliser">K(t), the sum over the members of log(1 - u + u exp(t a)).</param>
/// <param name="RepairsPerHour">How often some member is repaired under this tilt, and so how often one fails.</param>
internal readonly record struct Aim(double PerMw, double VariableShare, double LogNormaliser, double RepairsPerHour)
{
    public static Aim Of(Grid grid, IEnumerable<Exposure> members, double perMw, double variableShare = 1)
    {
        Aim aim = new(perMw, variableShare, LogNormaliser: 0, RepairsPerHour: 0);
        double logNormaliser = 0;
        double repairsPerHour = 0;
        foreach (Exposure member in members)
        {
            Component cause = grid.Components[member.Component];
            double v = aim.Tilted(member, cause.Unavailability);
            logNormaliser += perMw * member.MwAt(variableShare) + Math.Log(cause.Unavailability / v);
            repairsPerHour += v / cause.Outage!.MttrHours;
        }

        return aim with
        {
            LogNormaliser = logNormaliser,
            RepairsPerHour = repairsPerHour,
        };
    }

    /// <summary>The unavailability under this tilt of a member whose true one is u.</summary>
    public double Tilted(Exposure member, double u) =>
        u / (u + (1 - u) * Math.Exp(-PerMw * member.MwAt(VariableShare)));

    /// <summary>
    /// How many times likelier this tilt makes a state in which the members that are down take so much.
    /// </summary>
    public double Ratio(double firmMw, double variableMw) =>
        Math.Exp(PerMw * (firmMw + VariableShare * variableMw) - LogNormaliser);
}

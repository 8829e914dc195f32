using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The chance that outages of units and of the network leave a load that no dispatch can serve.</summary>
internal static class SecuritySection
{
    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.Riskiest.Security is not { } security)
            return null;

        return new("Security with the network")
        {
            Lead = Prose.Sentences(Bounds(security), PartOfNetwork(security, result.Settings.Network)),
            Table = Table(security.Worst),
        };
    }

    private static string Bounds(SecurityFunction security) =>
        "The chance that outages leave a load which no dispatch can serve "
        + $"is at least {Risk(security.Risk.Low)} and at most {Risk(security.Risk.High)}, "
        + Invariant($"from all {security.States:N0} sets of up to {Prose.Count(security.Order, "outage")}.");

    private static string PartOfNetwork(SecurityFunction security, NetworkModel network)
    {
        if (network == NetworkModel.CopperPlate)
            return "The network is left out.";

        return security.ByNetwork > 0
            ? $"The network causes {Prose.Share(security.ByNetwork, security.Risk.Low)} of the lower figure."
            : "The network fails in none of those.";
    }

    private static TextTable Table(IEnumerable<InsecureState> states) =>
        TextTable
            .Of(states)
            .Column("Insecure through the network: out", state => Prose.Outages(state.Out))
            .Column("Probability", state => Chance(state.Probability))
            .Bars(state => state.Probability)
            .Build();
}

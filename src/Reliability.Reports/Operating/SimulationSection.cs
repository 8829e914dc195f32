using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingNumbers;

namespace Reliability.Reports.Operating;

/// <summary>The CGRR that simulation gives, beside the exact one.</summary>
internal static class SimulationSection
{
    public static OperatingSection? Of(OperatingRiskResult result)
    {
        if (result.Riskiest.Simulation is not { } simulation)
            return null;

        bool rampsAgain = result.Settings.ReRamping == true;
        string simulatedRamps = rampsAgain ? " if the survivors ramp again after each loss" : "";
        string exactRamps = rampsAgain ? " and no second ramp" : "";
        string simulated = Figures.Format(simulation.Cgrr);
        string lead = Prose.Sentences(
            Invariant($"{simulation.Trials:N0} trials give a CGRR of {simulated}{simulatedRamps}."),
            $"With the same exponential times to failure{exactRamps}, it is exactly {Risk(simulation.ExactCgrr)}."
        );
        return new("Check by simulation") { Lead = lead };
    }
}

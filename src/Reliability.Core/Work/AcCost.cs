namespace Reliability.Core.Work;

/// <summary>The counted work of the AC network models.</summary>
internal static class AcCost
{
    private const int LikelyPowerFlowSteps = 4;
    private const int LikelyInteriorPointSteps = 15;

    /// <summary>Gathering the loads and sources of a case, and taking its fingerprint.</summary>
    public static long OfSettingCase(int buses, int units) => 10L * (buses + units);

    /// <summary>One step of Newton's power flow.</summary>
    public static long OfPowerFlowStep(int buses, int terminals, int tileProducts) =>
        50L * buses + 20L * terminals + 3L * tileProducts;

    /// <summary>One factorisation by the interior point method, with the rest of its step.</summary>
    public static long OfInteriorPointStep(int buses, int terminals, int tileProducts) =>
        300L * buses + 100L * terminals + 10L * tileProducts;

    /// <summary>One optimal power flow of the linearised model, however many rounds it takes.</summary>
    public static long OfLinearOpf(int buses, int lines) => 2500L * (buses + lines) * (buses + lines);

    /// <summary>A guess at a whole power flow, from the cost of one step.</summary>
    public static long OfLikelyPowerFlow(long stepCost) => LikelyPowerFlowSteps * stepCost;

    /// <summary>A guess at a whole solve by the interior point method, from the cost of one step.</summary>
    public static long OfLikelyInteriorPointOpf(long stepCost) => LikelyInteriorPointSteps * stepCost;
}

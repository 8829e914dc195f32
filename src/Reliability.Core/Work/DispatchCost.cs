namespace Reliability.Core.Work;

/// <summary>What a <see cref="WorkMeter"/> counts for each step of finding a dispatch.</summary>
/// <remarks>
/// Many steps go over the flows of all the lines. Their <c>linePass</c> is the grid's <see cref="OfLinePass"/>.
/// </remarks>
internal static class DispatchCost
{
    public const int OfCopperPlateShed = 5;

    public static int OfCopperPlateDispatch(int offers) => 15 + 3 * offers;

    public static int OfCopperPlateHours(int hours) => 2 * hours;

    public static int OfCopperPlateSplit(int buses) => 4 * buses;

    /// <summary>One vector operation on the flows of all the lines.</summary>
    public static int OfLinePass(int lines) => 3 + lines / 10;

    /// <summary>One DC power flow, from a factorised matrix with so many entries below its diagonal.</summary>
    public static int OfSparseSolve(int entries, int buses, int lines) => 100 + 2 * (entries + buses) + lines;

    /// <summary>The flows of a transfer between two buses, from their PTDF columns.</summary>
    public static int OfTransferFromColumns(int linePass) => 3 * linePass;

    /// <summary>Adding a line to the equations of the lines that are out, which then number so many.</summary>
    public static int OfLineOutage(int equations) => 30 + equations * equations;

    /// <summary>Following a unit that fails or returns.</summary>
    public static int OfUnitSwitch(int linePass) => 2 * linePass;

    /// <summary>One event in the screening of a year's spans.</summary>
    public static int OfScreenedEvent(int packs) => 2 + packs;

    /// <summary>Trying the planned dispatch of one hour.</summary>
    public static int OfPlannedHour(int linePass) => 10 + linePass;

    /// <summary>Trying the planned dispatches of a range of hours, with units out at so many sites.</summary>
    public static int OfPlannedRange(int sites, int linePass) => 20 + (3 + sites) * linePass;

    /// <summary>A trial dispatch that has to allow for lines out, islands or other supply.</summary>
    public static int OfGeneralTrial(int linePass) => 20 + 2 * linePass;

    /// <summary>Trying whether a trial dispatch leaves room for some stores to charge.</summary>
    public static int OfChargingProof(int linePass) => 20 + 7 * linePass;

    /// <summary>Finding an hour's bounds on the variables of a dispatch, and their sums in each island.</summary>
    public static int OfIslandSums(int islands, int variables) => 40 + (islands + 1) * variables / 2;

    /// <summary>Finding the variables of a dispatch that have moved, plus the work of adding their steps.</summary>
    public static long OfFlowUpdate(int packs, int linePass, long steps) => 10 + packs + linePass + steps;

    /// <summary>Adding so many PTDF columns to the flows.</summary>
    public static long OfColumns(int columns, int linePass) => (long)columns * linePass;

    /// <summary>Writing out and solving a whole optimal power flow with GLOP.</summary>
    public static long OfGlopProblem(int buses, int lines) => 30_000L * (buses + lines);

    /// <summary>Finding an hour's wind, must-run capacity and load.</summary>
    public static int OfSupplyMix(int variables) => 20 + variables;
}

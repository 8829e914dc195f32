namespace Reliability.Core.Dispatch.Ac;

/// <summary>What a case sheds. It depends on nothing but the case, so any thread may reuse it.</summary>
/// <param name="ShedMw">The shed of all buses together.</param>
/// <param name="Work">The counted work of finding it.</param>
internal sealed record AcSolution(double ShedMw, long Work)
{
    /// <summary>The buses that shed load, and their parts.</summary>
    public BusShed[] Split { get; init; } = [];

    /// <summary>One for every bus if load is shed, and otherwise none.</summary>
    public BusMargins[] Margins { get; init; } = [];

    /// <summary>The lines whose ratings bind, as in <see cref="Prices.Lines"/>.</summary>
    public (int Line, double Price)[] RatingPrices { get; init; } = [];

    /// <summary>The buses that had to be disconnected before the rest had a solution.</summary>
    public int[] DisconnectedBuses { get; init; } = [];

    /// <summary>The limits that stood in the way of a solution until those buses were disconnected.</summary>
    public (int Bus, AcLimit Limit)[] BlockingLimits { get; init; } = [];

    /// <summary>
    /// Whether a bus was disconnected because the solver came to no optimum, so that a solution may exist after all.
    /// </summary>
    public bool SolverFailed { get; init; }

    /// <summary>The solution of a case that sheds nothing.</summary>
    public static AcSolution Served(long work) => new(ShedMw: 0, work);
}

using System.Numerics;
using Google.OrTools.LinearSolver;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The least shed in the linearised AC model, by OR-Tools GLOP. One thread's workspace.</summary>
/// <remarks>
/// A rating is a circle in the plane of active and reactive power. Each round adds a tangent to it wherever the
/// solution lies outside, and solves the program again.
/// </remarks>
internal sealed class LinearOpf(AcGrid acGrid, AcCase acCase) : IOpfSolver
{
    // The share of its rating by which a flow may lie outside the circle.
    private const double MostOverload = 1e-4;
    private const int MostRounds = 50;

    // Most variables cost nothing, and GLOP can stall among the ties. So its iterations are limited.
    private const int MostIterationsPerVariable = 10;

    // The second is tried if the first finds no optimum.
    private static readonly string[] GlopSettings =
    [
        "use_preprocessing:false use_dual_simplex:true perturb_costs_in_dual_simplex:true",
        "use_preprocessing:false use_dual_simplex:false solution_feasibility_tolerance:1e-4",
    ];

    private readonly LinearTerminal[] linearTerminals = LinearTerminal.AllOf(acGrid);
    private readonly List<Injection> injections = [];

    /// <summary>The counted work of one <see cref="Solve"/>.</summary>
    public static long Work(AcGrid acGrid) => AcCost.OfLinearOpf(acGrid.Buses.Length, acGrid.Grid.Lines.Length);

    public long Solve(OpfResult result)
    {
        result.Clear();
        Injection.ListAll(acGrid, acCase, injections);
        using Solver glop = Solver.CreateSolver("GLOP");
        LinearOpfProgram program = new(glop, acGrid, acCase, linearTerminals);
        foreach (Injection injection in injections)
            program.AddInjection(injection);

        int worstBus = acCase.ReferenceBuses[0];
        for (int round = 0; round < MostRounds; round++)
        {
            if (!TrySolve(glop))
                break;
            (int Terminal, Complex Power)[] overloads = [.. program.RatedFlows().Where(IsOverload)];
            if (overloads.Length == 0)
            {
                program.WriteSolution(result);
                return Work(acGrid);
            }

            worstBus = acGrid.Terminals[overloads.MaxBy(ShareOfRating).Terminal].NearBus;
            foreach ((int terminal, Complex power) in overloads)
                program.AddTangent(terminal, power / power.Magnitude);
        }
        result.RecordFailure(worstBus);
        return Work(acGrid);
    }

    private static bool TrySolve(Solver glop)
    {
        int mostIterations = MostIterationsPerVariable * glop.NumVariables();
        foreach (string settings in GlopSettings)
        {
            string parameters = $"{settings} max_number_of_iterations:{mostIterations}";
            bool isAccepted = glop.SetSolverSpecificParametersAsString(parameters);
            if (isAccepted && InterruptibleGlop.Solve(glop) == Solver.ResultStatus.OPTIMAL)
                return true;
        }
        return false;
    }

    private bool IsOverload((int Terminal, Complex Power) flow) =>
        flow.Power.Magnitude > (1 + MostOverload) * acGrid.Terminals[flow.Terminal].Rating;

    private double ShareOfRating((int Terminal, Complex Power) flow) =>
        flow.Power.Magnitude / acGrid.Terminals[flow.Terminal].Rating;
}

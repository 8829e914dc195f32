using Google.OrTools.LinearSolver;
using Reliability.Core.Model;

namespace Reliability.Benchmarks.Speed;

/// <summary>
/// The least-shed DC program of an intact network at its peak. Only the units' bounds change, so GLOP starts from its
/// last basis.
/// </summary>
internal sealed class WarmGlop : IDisposable
{
    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly Grid grid;
    private readonly Dictionary<int, Variable> supplies = [];

    public WarmGlop(Grid grid)
    {
        this.grid = grid;
        Constraint[] balances = [.. grid.PeakLoadMw.Select(mw => solver.MakeConstraint(mw, mw))];
        Variable[] angles = [.. Enumerable.Range(0, balances.Length).Select(AngleOf)];
        foreach (int bus in grid.SupplyBuses)
        {
            supplies[bus] = solver.MakeNumVar(0, 0, "");
            balances[bus].SetCoefficient(supplies[bus], 1);
        }
        foreach (int bus in grid.LoadBuses)
        {
            Variable shed = solver.MakeNumVar(0, grid.PeakLoadMw[bus], "");
            balances[bus].SetCoefficient(shed, 1);
            solver.Objective().SetCoefficient(shed, 1);
        }
        foreach (Line line in grid.Lines)
        {
            AddFlow(solver.MakeConstraint(-line.RatingMw, line.RatingMw), line, 1);
            AddFlow(balances[line.From], line, -1);
            AddFlow(balances[line.To], line, 1);
        }
        solver.SetSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");

        // The first bus is the reference.
        Variable AngleOf(int bus) =>
            bus == 0
                ? solver.MakeNumVar(0, 0, "")
                : solver.MakeNumVar(double.NegativeInfinity, double.PositiveInfinity, "");

        void AddFlow(Constraint row, Line line, int sign)
        {
            row.SetCoefficient(angles[line.From], row.GetCoefficient(angles[line.From]) + sign * line.MwPerRadian);
            row.SetCoefficient(angles[line.To], row.GetCoefficient(angles[line.To]) - sign * line.MwPerRadian);
        }
    }

    public double ShedMw(List<int> unitsOut)
    {
        double[] mw = new double[grid.Buses.Length];
        for (int unit = 0; unit < grid.Units.Length; unit++)
            mw[grid.Units[unit].Bus] += unitsOut.Contains(unit) ? 0 : grid.Units[unit].CapacityMw;
        foreach ((int bus, Variable supply) in supplies)
            supply.SetUb(mw[bus]);
        return solver.Solve() == Solver.ResultStatus.OPTIMAL
            ? solver.Objective().Value()
            : throw new InvalidOperationException("GLOP found no optimum.");
    }

    public void Dispose() => solver.Dispose();
}

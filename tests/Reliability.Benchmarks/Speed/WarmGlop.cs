using Google.OrTools.LinearSolver;
using Reliability.Core.Model;

namespace Reliability.Benchmarks.Speed;

/// <summary>The least-shed DC program of an intact network at its peak. Only the units' bounds change, so GLOP starts from its last basis.</summary>
internal sealed class WarmGlop : IDisposable
{
    private readonly Solver solver = Solver.CreateSolver("GLOP");
    private readonly Grid grid;
    private readonly Dictionary<int, Variable> supplies = [];

    public WarmGlop(Grid grid)
    {
        this.grid = grid;
        Constraint[] balances = [.. grid.PeakLoadMw.Select(mw => solver.MakeConstraint(mw, mw))];
        Variable[] angles =
        [
            .. balances.Select(
                (_, bus) =>
                    solver.MakeNumVar(
                        bus == 0 ? 0 : double.NegativeInfinity,
                        bus == 0 ? 0 : double.PositiveInfinity,
                        ""
                    )
            ),
        ];
        foreach (int bus in grid.SupplyBuses)
            balances[bus].SetCoefficient(supplies[bus] = solver.MakeNumVar(0, 0, ""), 1);
        foreach (int bus in grid.LoadBuses)
        {
            Variable shed = solver.MakeNumVar(0, grid.PeakLoadMw[bus], "");
            balances[bus].SetCoefficient(shed, 1);
            solver.Objective().SetCoefficient(shed, 1);
        }
        foreach (Line line in grid.Lines)
        {
            Constraint rating = solver.MakeConstraint(-line.RatingMw, line.RatingMw);
            foreach (
                (Constraint row, int sign) in new[] { (rating, 1), (balances[line.From], -1), (balances[line.To], 1) }
            )
            {
                row.SetCoefficient(angles[line.From], row.GetCoefficient(angles[line.From]) + sign * line.MwPerRadian);
                row.SetCoefficient(angles[line.To], row.GetCoefficient(angles[line.To]) - sign * line.MwPerRadian);
            }
        }
        solver.SetSolverSpecificParametersAsString("use_preprocessing:false use_dual_simplex:true");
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

using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>Looks for the shares at which a <see cref="TrialDispatch"/> fails least often, by stochastic gradient descent.</summary>
/// <remarks>
/// Each step draws outages and a high load. If a line is overloaded, the buses that load it more than most give up some
/// of their share; if the shares add up to too little, all get some back.
/// </remarks>
internal static class TrialShares
{
    private const int Steps = 3000;
    private const double FirstStepSize = 0.03;
    private const int HoursPerDraw = 24;

    public static TrialPlan Fit(Grid grid, FlowFactors factors)
    {
        Lanes shares = new(grid.SupplyBuses.Length),
            firmMw = new(shares.Length),
            outputMw = new(shares.Length),
            flowsMw = factors.NewFlows();
        shares.Span.Fill(1);
        Lanes loadFlows = new TrialPlan(grid, factors, shares).LoadFlows;
        double[] injections = new double[grid.Buses.Length];
        RandomStream random = new(1);
        for (int step = 0; step < Steps && factors.IsSound; step++)
        {
            double loadMw = Draw(grid, ref random, firmMw),
                size = FirstStepSize * (1 - (double)step / Steps),
                supplyMw = shares.Dot(firmMw);
            if (loadMw >= firmMw.Sum() || loadMw <= 0)
                continue;
            if (loadMw >= supplyMw)
            {
                for (int i = 0; i < shares.Length; i++)
                    shares[i] = Math.Min(1, shares[i] + size / 4);
                continue;
            }

            Array.Clear(injections);
            for (int i = 0; i < grid.SupplyBuses.Length; i++)
                injections[grid.SupplyBuses[i]] = outputMw[i] = shares[i] * firmMw[i] * loadMw / supplyMw;
            flowsMw.Set(loadMw, loadFlows);
            factors.Solve(injections, flowsMw);
            for (int line = -1; (line = factors.LimitsMw.NextExcess(flowsMw, line + 1)) >= 0; )
            {
                Lanes row = factors.Row(line);
                double usual = outputMw.Dot(row) / loadMw;
                for (int i = 0; i < shares.Length; i++)
                    shares[i] = Math.Clamp(shares[i] - size * Math.Sign(flowsMw[line]) * (row[i] - usual), 0.01, 1);
            }
        }
        return new(grid, factors, shares);
    }

    /// <summary>Draws the firm capacity at each bus, and returns a day's highest load on it.</summary>
    private static double Draw(Grid grid, ref RandomStream random, Lanes firmMw)
    {
        firmMw.Clear();
        for (int unit = 0; unit < grid.Units.Length; unit++)
        {
            if (grid.Units[unit].IsFirm && random.Next() >= grid.Components[unit].Unavailability)
                firmMw[grid.Layout.SupplyOfBus[grid.Units[unit].Bus]] += grid.Units[unit].CapacityMw;
        }
        YearKind yearKind = grid.YearKinds[(int)(random.Next() * grid.YearKinds.Length)];
        int first = (int)(random.Next() * yearKind.Hours);
        return yearKind.PeakLoadMw(first, Math.Min(first + HoursPerDraw, yearKind.Hours) - 1)
            - yearKind.Weather.VariableMw[first];
    }
}

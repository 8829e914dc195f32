using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// Looks for the shares at which a <see cref="TrialDispatch"/> fails least often, by stochastic gradient descent.
/// </summary>
/// <remarks>
/// Each step draws outages and a high load. If a line is overloaded, the buses that load it more than most give up some
/// of their share; if the shares add up to too little, all get some back.
/// </remarks>
internal sealed class TrialShares
{
    private const int Steps = 3000;
    private const double FirstStepSize = 0.03;
    private const double PartOfStepGivenBack = 0.25;
    private const double LeastShare = 0.01;
    private const int HoursPerDraw = 24;
    private const ulong Seed = 1;

    private readonly Grid grid;
    private readonly FlowFactors factors;
    private readonly Lanes shares;
    private readonly Lanes loadFlows;
    private RandomStream random = new(Seed);

    // The state and the dispatch of the latest step.
    private readonly Lanes firmMw;
    private readonly Lanes outputMw;
    private readonly Lanes flowsMw;
    private readonly double[] injectionsMw;

    private TrialShares(Grid grid, FlowFactors factors)
    {
        this.grid = grid;
        this.factors = factors;
        shares = new(grid.SupplyBuses.Length);
        shares.Span.Fill(1);
        loadFlows = new TrialPlan(grid, factors, shares).LoadFlows;

        firmMw = new(shares.Length);
        outputMw = new(shares.Length);
        flowsMw = factors.NewFlows();
        injectionsMw = new double[grid.Buses.Length];
    }

    public static TrialPlan Fit(Grid grid, FlowFactors factors)
    {
        TrialShares descent = new(grid, factors);
        if (factors.IsSound)
        {
            for (int step = 0; step < Steps; step++)
                descent.Step(size: FirstStepSize * (1 - (double)step / Steps));
        }
        return new(grid, factors, descent.shares);
    }

    private void Step(double size)
    {
        Interruption.ThrowIfRequested();
        DrawFirmCapacity();
        double loadMw = DrawNetPeakLoadMw();
        bool sharesCannotMatter = loadMw >= firmMw.Sum() || loadMw <= 0;
        if (sharesCannotMatter)
            return;

        double supplyMw = shares.Dot(firmMw);
        if (loadMw >= supplyMw)
        {
            RaiseAllShares(size * PartOfStepGivenBack);
            return;
        }

        Dispatch(loadMw, supplyMw);
        Lanes limitsMw = factors.LimitsMw;
        for (int line = limitsMw.NextExcess(flowsMw); line >= 0; line = limitsMw.NextExcess(flowsMw, line + 1))
            Relieve(line, loadMw, size);
    }

    private void DrawFirmCapacity()
    {
        firmMw.Clear();
        for (int index = 0; index < grid.Units.Length; index++)
        {
            Unit unit = grid.Units[index];
            if (unit.IsFirm && random.Next() >= grid.Components[index].Unavailability)
                firmMw[grid.Layout.SupplyOfBus[unit.Bus]] += unit.CapacityMw;
        }
    }

    /// <summary>The highest load of a day, less what the units that follow a series can give at its start.</summary>
    private double DrawNetPeakLoadMw()
    {
        YearKind yearKind = grid.YearKinds[(int)(random.Next() * grid.YearKinds.Length)];
        int firstHour = (int)(random.Next() * yearKind.Hours);
        int lastHour = Math.Min(firstHour + HoursPerDraw, yearKind.Hours) - 1;
        return yearKind.PeakLoadMw(firstHour, lastHour) - yearKind.Weather.VariableMw[firstHour];
    }

    private void RaiseAllShares(double rise)
    {
        for (int place = 0; place < shares.Length; place++)
            shares[place] = Math.Min(1, shares[place] + rise);
    }

    /// <summary>Serves a load at the present shares, and finds the flows.</summary>
    private void Dispatch(double loadMw, double supplyMw)
    {
        Array.Clear(injectionsMw);
        for (int place = 0; place < grid.SupplyBuses.Length; place++)
        {
            outputMw[place] = shares[place] * firmMw[place] * loadMw / supplyMw;
            injectionsMw[grid.SupplyBuses[place]] = outputMw[place];
        }
        flowsMw.Set(loadMw, loadFlows);
        factors.Solve(injectionsMw, flowsMw);
    }

    /// <summary>Moves share from the buses that load a line more than the mean to those that load it less.</summary>
    private void Relieve(int line, double loadMw, double size)
    {
        Lanes factorOfBus = factors.Row(line);
        double meanFactor = outputMw.Dot(factorOfBus) / loadMw;
        int direction = Math.Sign(flowsMw[line]);
        for (int place = 0; place < shares.Length; place++)
        {
            double cut = size * direction * (factorOfBus[place] - meanFactor);
            shares[place] = Math.Clamp(shares[place] - cut, LeastShare, 1);
        }
    }
}

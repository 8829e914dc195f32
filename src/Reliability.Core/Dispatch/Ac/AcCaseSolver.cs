namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// Solves a case by optimal power flow, under the rule for one that has no solution. One thread's workspace.
/// </summary>
/// <remarks>
/// The bus with the largest imbalance is disconnected, until the rest has a solution. If that sheds nothing, the load
/// nearest the first such bus counts as lost, so the case is never a success.
/// </remarks>
internal sealed class AcCaseSolver(AcGrid acGrid, AcCase acCase, IOpfSolver opf)
{
    // Smaller duals, in per unit, are the solver's rounding.
    private const double LeastDual = 1e-5;

    // Only the penalty on an imbalance makes a dual so large.
    private const double LeastBlockingDual = OpfResult.ImbalancePenalty / 100;

    private readonly OpfResult result = new(acGrid);

    /// <summary>Solves the case as it stands, whose islands must have been found. It may disconnect buses.</summary>
    public AcSolution Solve()
    {
        List<int> disconnected = [];
        HashSet<(int Bus, AcLimit Limit)> blocking = [];
        int? nearestLoadBus = null;
        bool solverFailed = false;

        long work = SolveLiveBuses();
        while (result.MostUnbalancedBus() is int bus)
        {
            solverFailed |= double.IsInfinity(result.Imbalances[bus]);
            blocking.UnionWith(BlockingLimits());
            nearestLoadBus ??= acCase.NearestLoadBus(bus);
            disconnected.Add(bus);
            acCase.Disconnect(bus);
            work += SolveLiveBuses();
        }

        double[] shed = ShedByBus(nearestLoadBus);
        if (shed.Sum() == 0)
            return AcSolution.Served(work);
        return new(shed.Sum() * acGrid.BaseMva, work)
        {
            Split = SplitOf(shed),
            Margins = MarginsOf(shed),
            RatingPrices = [.. result.RatingDuals.Index().Where(line => line.Item > LeastDual)],
            DisconnectedBuses = [.. disconnected],
            BlockingLimits = [.. blocking],
            SolverFailed = solverFailed,
        };
    }

    private static double WithoutNoise(double dual) => Math.Abs(dual) > LeastDual ? dual : 0;

    /// <summary>Returns the counted work.</summary>
    private long SolveLiveBuses()
    {
        result.Clear();
        return acCase.HasLiveBuses ? opf.Solve(result) : 0;
    }

    private IEnumerable<(int Bus, AcLimit Limit)> BlockingLimits()
    {
        for (int bus = 0; bus < acCase.Buses.Length; bus++)
        {
            BusMargins inPerUnit = MarginsAt(bus, isCutOff: false, baseMva: 1);
            foreach ((AcLimit limit, double dual) in inPerUnit.Binding())
            {
                if (dual > LeastBlockingDual)
                    yield return (bus, limit);
            }
        }
    }

    /// <summary>The shed in per unit. A bus that is not live loses all its load.</summary>
    /// <param name="nearestLoadBus">The bus whose load is lost if no other is; null if none was disconnected.</param>
    private double[] ShedByBus(int? nearestLoadBus)
    {
        double[] shed = new double[acCase.Buses.Length];
        for (int bus = 0; bus < shed.Length; bus++)
            shed[bus] = acCase.IsLive(bus) ? result.Shed[bus] : Math.Max(0, acCase.Buses[bus].Demand.Real);

        if (nearestLoadBus is int lostBus && shed.Sum() == 0)
        {
            shed[lostBus] = acCase.Buses[lostBus].Demand.Real;
            result.Duals[lostBus] = default;
        }
        return shed;
    }

    private BusShed[] SplitOf(double[] shed) =>
        [.. shed.Select((part, bus) => new BusShed(bus, part * acGrid.BaseMva)).Where(part => part.Mw > 0)];

    private BusMargins[] MarginsOf(double[] shed) =>
        [.. shed.Select((part, bus) => MarginsAt(bus, isCutOff: part > result.Shed[bus], acGrid.BaseMva))];

    private BusMargins MarginsAt(int bus, bool isCutOff, double baseMva)
    {
        BusDuals duals = result.Duals[bus];
        return new(
            Supply: duals.Demand.Real,
            Load: isCutOff ? 1 : CostOfLoadAt(bus),
            Reactive: WithoutNoise(duals.Demand.Imaginary),
            MinVoltage: WithoutNoise(duals.MinVoltage) * baseMva,
            MaxVoltage: WithoutNoise(duals.MaxVoltage) * baseMva,
            HasSource: acCase.IsLive(bus) && acCase.Buses[bus].HasReactiveSource
        );
    }

    /// <summary>The further shed for each MW more of a bus's load, with the Mvar that come with it.</summary>
    private double CostOfLoadAt(int bus)
    {
        BusConditions conditions = acCase.Buses[bus];
        return conditions.HasLoad ? result.Duals[bus].Demand.Dot(conditions.Demand) / conditions.Demand.Real : 0;
    }
}

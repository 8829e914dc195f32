namespace Reliability.Core.Dispatch.Ac;

/// <summary>The margins of a state's shed at one bus, in MW for each MW, Mvar or pu of voltage.</summary>
/// <param name="Supply">What more supply would save.</param>
/// <param name="Load">What more load would cost, at its power factor.</param>
/// <param name="Reactive">What more reactive power would save; negative if absorbing some would.</param>
/// <param name="MinVoltage">What lowering that limit would save.</param>
/// <param name="MaxVoltage">What raising that one would.</param>
/// <param name="HasSource">Whether a reactive source is in service, whose limit is then what gives reactive power its worth.</param>
internal readonly record struct BusMargins(
    double Supply,
    double Load,
    double Reactive,
    double MinVoltage,
    double MaxVoltage,
    bool HasSource
)
{
    /// <summary>The limit that a source here would be at.</summary>
    public AcLimit ReactiveLimit => Reactive > 0 ? AcLimit.MaxReactive : AcLimit.MinReactive;

    /// <summary>The limits that bind, and what easing each would save.</summary>
    public IEnumerable<(AcLimit Limit, double Dual)> Binding()
    {
        if (MinVoltage != 0)
            yield return (AcLimit.MinVoltage, MinVoltage);
        if (MaxVoltage != 0)
            yield return (AcLimit.MaxVoltage, MaxVoltage);
        if (HasSource && Reactive != 0)
            yield return (ReactiveLimit, Math.Abs(Reactive));
    }
}

/// <summary>What a case sheds. It depends on nothing but the case, so any thread may reuse it.</summary>
/// <param name="ShedMw">In all.</param>
/// <param name="Work">The counted work of finding it.</param>
internal sealed record AcSolution(double ShedMw, long Work)
{
    // Smaller duals, in per unit, are the solver's rounding.
    private const double LeastDual = 1e-5;

    // Only the penalty on a lack makes a dual so large.
    private const double LeastBlockingDual = AcOptimum.Penalty / 100;

    public BusShed[] Split { get; private init; } = [];

    /// <summary>For every bus, if load is shed.</summary>
    public BusMargins[] Margins { get; private init; } = [];

    /// <summary>As <see cref="Prices.Lines"/>.</summary>
    public (int Line, double Price)[] Ratings { get; private init; } = [];

    /// <summary>The buses that had to be disconnected before the rest had a solution.</summary>
    public int[] Disconnected { get; private init; } = [];

    /// <summary>The limits that stood in the way of a solution until then.</summary>
    public (int Bus, AcLimit Limit)[] Blocking { get; private init; } = [];

    /// <summary>Whether a bus was disconnected because the solver came to no optimum, so that a solution may exist after all.</summary>
    public bool SolverFailed { get; private init; }

    /// <summary>Solves a case, under the rule for one that has no solution.</summary>
    /// <remarks>
    /// The bus that lacks most is disconnected, until the rest has a solution. If that sheds nothing, the load nearest
    /// the first such bus counts as lost, so the case is never a success.
    /// </remarks>
    public static AcSolution Of(AcGrid ac, AcCase state, IAcProgram program, AcOptimum optimum)
    {
        (List<int> disconnected, int? nearestLoad, long work, bool failed) = ([], null, 0, false);
        HashSet<(int, AcLimit)> blocking = [];
        while (true)
        {
            optimum.Clear();
            work += state.References.Count > 0 ? program.Solve(optimum) : 0;
            int worst = Array.IndexOf(optimum.Lack, optimum.Lack.Max());
            if (optimum.Lack[worst] <= AcOptimum.Tolerance)
                break;
            failed |= double.IsInfinity(optimum.Lack[worst]);
            blocking.UnionWith(BlockingLimits(state, optimum));
            nearestLoad ??= state.NearestLoad(worst);
            disconnected.Add(worst);
            state.Disconnect(worst);
        }

        double[] shed =
        [
            .. optimum.Shed.Select((part, bus) => state.IsLive(bus) ? part : Math.Max(0, state.Buses[bus].Demand.Real)),
        ];
        if (nearestLoad is int lost && shed.Sum() == 0)
            (shed[lost], optimum.Duals[lost]) = (state.Buses[lost].Demand.Real, default);
        return shed.Sum() == 0
            ? new(0, work)
            : new(shed.Sum() * ac.BaseMva, work)
            {
                Split = [.. shed.Select((part, bus) => new BusShed(bus, part * ac.BaseMva)).Where(part => part.Mw > 0)],
                Margins =
                [
                    .. shed.Select(
                        (part, bus) =>
                            MarginsOf(
                                state.Buses[bus],
                                optimum.Duals[bus],
                                part > optimum.Shed[bus],
                                state.IsLive(bus),
                                ac.BaseMva
                            )
                    ),
                ],
                Ratings = [.. optimum.RatingDuals.Index().Where(line => line.Item > LeastDual)],
                Disconnected = [.. disconnected],
                Blocking = [.. blocking],
                SolverFailed = failed,
            };
    }

    private static IEnumerable<(int, AcLimit)> BlockingLimits(AcCase state, AcOptimum optimum) =>
        from bus in Enumerable.Range(0, state.Buses.Length)
        from limit in MarginsOf(state.Buses[bus], optimum.Duals[bus], isCutOff: false, state.IsLive(bus), baseMva: 1)
            .Binding()
        where limit.Dual > LeastBlockingDual
        select (bus, limit.Limit);

    private static BusMargins MarginsOf(BusTerms terms, BusDuals duals, bool isCutOff, bool isLive, double baseMva)
    {
        double load =
            isCutOff ? 1
            : terms.Demand.Real > 0 ? duals.Demand.Dot(terms.Demand) / terms.Demand.Real
            : 0;
        return new(
            duals.Demand.Real,
            load,
            Clean(duals.Demand.Imaginary),
            Clean(duals.MinVoltage) * baseMva,
            Clean(duals.MaxVoltage) * baseMva,
            isLive && (terms.LeastReactive, terms.MostReactive) != (0, 0)
        );

        static double Clean(double dual) => Math.Abs(dual) > LeastDual ? dual : 0;
    }
}

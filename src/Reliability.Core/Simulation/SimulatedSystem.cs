using System.Collections.Concurrent;
using Reliability.Core.Analyses.Curtailment;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Estimation.Control;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Simulation;

/// <summary>A grid under a network model and a seed, with everything that its jobs share. Safe for many threads.</summary>
internal sealed class SimulatedSystem
{
    private readonly DcNetwork? network;
    private readonly ConcurrentStack<StateEvaluator> idle = [];
    private readonly Lazy<ControlVariate> control;
    private readonly Lazy<SpanScreen?> screen;
    private readonly long seed;
    private readonly ulong seedKey;
    private readonly double[] yearKindOdds;

    public SimulatedSystem(Grid grid, bool hasNetwork, long seed)
    {
        (Grid, this.seed, seedKey) = (grid, seed, RandomStream.Child(0, (ulong)seed));
        network = hasNetwork ? new(grid) : null;
        yearKindOdds = RandomStream.RunningSum(grid.YearKinds.Select(yearKind => yearKind.Probability));
        control = new(() => new(grid, Ac is null ? 0 : LossAllowance.Mw(Ac)));
        screen = new(() => network is null || MustRunMw is not null ? null : SpanScreen.For(network.Plan));
    }

    public SimulatedSystem(Grid grid, AcModel model, long seed)
        : this(grid, hasNetwork: false, seed) => Ac = new(grid, model);

    public Grid Grid { get; }

    /// <summary>Set if the loss to be measured is wind curtailed under this must-run minimum, and not load shed.</summary>
    public double? MustRunMw { get; init; }

    /// <summary>Null unless the network model is an AC one.</summary>
    public AcNetwork? Ac { get; }

    public bool HasNetwork => network is not null || Ac is not null;

    public ControlVariate Control => control.Value;

    /// <summary>Null unless it can clear spans for this engine's evaluators.</summary>
    public SpanScreen? Screen => screen.Value;

    /// <summary>Whether the control is the system itself, so that there is no increment to find.</summary>
    public bool ControlIsExact => !HasNetwork && Control.IsTheCopperPlate;

    /// <summary>The same grid and random streams under the DC model, in which a state costs a hundredth of an AC one.</summary>
    public SimulatedSystem AsDc() => Ac is null ? this : new(Grid, !Grid.IsCopperPlate, seed);

    /// <summary>Lends an evaluator for a piece of work. They are kept, since a large grid's takes longer to make than a year to simulate.</summary>
    public T WithEvaluator<T>(Func<StateEvaluator, T> work)
    {
        StateEvaluator evaluator =
            idle.TryPop(out StateEvaluator? kept) ? kept
            : MustRunMw is double mustRunMw ? new CurtailmentEvaluator(Grid, network, mustRunMw)
            : Ac is not null ? new AcEvaluator(Ac)
            : network is null ? new CopperPlateEvaluator(Grid)
            : new DcEvaluator(network);
        T result = work(evaluator);
        evaluator.DropPrices();
        idle.Push(evaluator);
        return result;
    }

    /// <summary>The parent key of all the streams that serve one purpose.</summary>
    public ulong Key(string purpose) => RandomStream.Child(seedKey, purpose);

    public YearKind DrawYearKind(ulong key) => Grid.YearKinds[new RandomStream(key).Pick(yearKindOdds)];
}

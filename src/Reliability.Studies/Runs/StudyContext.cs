using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using Reliability.Studies.Definition;
using Reliability.Studies.Execution;
using Reliability.Studies.Limitations;
using Reliability.Studies.Networks;

namespace Reliability.Studies.Runs;

/// <summary>What every step of a study works with.</summary>
internal sealed class StudyContext
{
    public required Study Study { get; init; }

    public required RunOptions Run { get; init; }

    public required SystemOptions Changes { get; init; }

    public required INetworkOption Network { get; init; }

    public required IExecutor Executor { get; init; }

    public IProgress<StudyProgress>? Progress { get; init; }

    /// <summary>Whether the result will be paired with another scenario's.</summary>
    public bool IsPaired { get; init; }

    /// <summary>Whether some analysis has to look into each state that sheds load.</summary>
    public bool NeedsSimulatedLosses { get; init; }

    /// <summary>The study's system as its settings change it, with every resource that they add.</summary>
    public StudyCase Case =>
        field ??= new(Changes.ApplyTo(Network.Prepare(Study.System)), Run.LoadUncertainty)
        {
            NeedsSimulatedLosses = NeedsSimulatedLosses,
        };

    /// <summary>That case under the study's network model and seed.</summary>
    public SimulatedSystem Simulated => field ??= Simulate(Case.Grid);

    /// <summary>
    /// The ways in which that case fails, once the main run has ended. Null if none were searched for.
    /// </summary>
    public KnownWays? Ways { get; set; }

    /// <summary>Whether the result so far is wanted, with no further work.</summary>
    public bool IsStopped => Executor.Stop is not null;

    public Grid GridOf(PowerSystem system) => new(system, Run.LoadUncertainty);

    public SimulatedSystem Simulate(Grid grid) => new(Network.Build(grid), Run.Seed);
}

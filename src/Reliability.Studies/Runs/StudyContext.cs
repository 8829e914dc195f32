using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Runs;

/// <summary>What every step of a study works with.</summary>
internal sealed record StudyContext(Study Study, IExecutor Executor, IProgress<StudyProgress>? Progress)
{
    public StudySettings Settings => Study.Settings;

    /// <summary>Whether the outcome will be paired with another.</summary>
    public bool KeepsYears { get; init; }

    public Grid GridOf(PowerSystem system) => new(system, Settings.LoadUncertainty);

    public bool HasNetwork(Grid grid) =>
        Settings.AcModel is not null || Settings.Network == NetworkModel.Dc && !grid.IsCopperPlate;

    public SimulatedSystem EngineOf(Grid grid) =>
        Settings.AcModel is AcModel model
            ? new(grid, model, Settings.Seed)
            : new(grid, HasNetwork(grid), Settings.Seed);
}

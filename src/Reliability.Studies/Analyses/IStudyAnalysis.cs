using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Analyses;

/// <summary>
/// A part of an adequacy result beyond the indices. It may come from an observer of the main run, from a convolution,
/// or from passes of its own.
/// </summary>
internal interface IStudyAnalysis : ILimited
{
    /// <summary>What the main run must observe for it, if anything.</summary>
    IAnalysis? Observed => null;

    /// <summary>Whether it looks into each state that sheds load, and so needs many losses of every kind.</summary>
    bool NeedsSimulatedLosses => false;

    /// <summary>Whether a pass of its own follows each failure and repair through time.</summary>
    bool DrawsHistories => false;

    StudyResult AddToSampled(StudyResult result, SampledIndices indices) => result;

    StudyResult AddToExact(StudyResult result, Grid grid, ExactIndices exact) => result;

    /// <summary>Runs passes of its own, once the indices are known.</summary>
    Task<StudyResult> AddOwnPassesAsync(StudyResult result, StudyContext context) => Task.FromResult(result);
}

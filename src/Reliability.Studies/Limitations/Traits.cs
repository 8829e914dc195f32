using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;

namespace Reliability.Studies.Limitations;

/// <summary>
/// Looks for one feature in a case. It returns why that is a difficulty, or null if the case lacks it.
/// </summary>
internal delegate string? Trait(StudyCase studyCase);

/// <summary>The features of a case that not every network model, method or analysis can hold.</summary>
internal static class Traits
{
    public static string? Memory(StudyCase studyCase) =>
        studyCase.System.Stores.IsEmpty && studyCase.System.TimeLimited.IsEmpty
            ? null
            : "what time-limited resources and stores can give depends on what came before";

    public static string? YearlyCallLimit(StudyCase studyCase)
    {
        TimeLimited? limited = studyCase.Grid.TimeLimited.FirstOrDefault(resource => resource.CallsPerYear is not null);
        return limited is null
            ? null
            : $"the limit on the calls a year of {limited.Id} reaches back further than any window";
    }

    public static string? Priorities(StudyCase studyCase) =>
        studyCase.System.Buses.DistinctBy(bus => bus.Priority).Count() > 1 ? "its buses are shed by priority" : null;

    public static string? SimulatedLosses(StudyCase studyCase) =>
        studyCase.NeedsSimulatedLosses ? "a diagnosis and sensitivities come from simulated states" : null;

    /// <summary>Emission caps, or too many units that both follow a series and fail.</summary>
    public static string? OutagesBeyondConvolution(StudyCase studyCase) => new ExactIndices(studyCase.Grid).Obstacle;
}

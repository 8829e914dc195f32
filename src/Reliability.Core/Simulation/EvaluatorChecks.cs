using Reliability.Core.Dispatch;

namespace Reliability.Core.Simulation;

/// <summary>The questions that loops and jobs put to an evaluator most often.</summary>
internal static class EvaluatorChecks
{
    /// <summary>Whether the present state sheds load in an hour, with no help from any resource.</summary>
    public static bool ShedsLoad(this StateEvaluator evaluator, int hour) =>
        !evaluator.ProvesAdequate(hour, hour) && evaluator.Shed(hour) > StateEvaluator.LossThresholdMw;
}

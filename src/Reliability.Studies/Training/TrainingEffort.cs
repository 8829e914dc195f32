using Reliability.Core.Dispatch;

namespace Reliability.Studies.Training;

/// <summary>How many states training may evaluate at each of its stages.</summary>
internal static class TrainingEffort
{
    public const int StatesPerLevel = 1500;
    public const int Refinements = 2;

    private const int UsualStates = 5000;
    private const int CostlyStates = 1000;

    public static int StatesPerRefinement(INetworkModel network) =>
        network.HasCostlyStates ? CostlyStates : UsualStates;
}

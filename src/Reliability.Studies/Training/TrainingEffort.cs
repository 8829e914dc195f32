using Reliability.Core.Dispatch;

namespace Reliability.Studies.Training;

/// <summary>How many states training may evaluate at each of its stages.</summary>
/// <param name="CutDraws">The drawn states in which single outages are tried, all together.</param>
/// <param name="StatesPerRefinement">The sample of each refinement of the mixture.</param>
/// <param name="StatesBeforeRefining">
/// Roughly what the earlier stages cost, in states of the system's own model.
/// </param>
internal sealed record TrainingEffort(int CutDraws, int StatesPerRefinement, int StatesBeforeRefining)
{
    public const int StatesPerLevel = 1500;
    public const int Refinements = 2;

    private const int UsualLevels = 3;
    private const int UsualRungsTried = 3;

    private static readonly TrainingEffort Full = new(
        CutDraws: 20_000,
        StatesPerRefinement: 5000,
        StatesBeforeRefining: UsualLevels * StatesPerLevel * UsualRungsTried
    );

    // The levels are climbed on a cheap guide, so only the cuts count.
    private static readonly TrainingEffort Sparing = new(
        CutDraws: 2000,
        StatesPerRefinement: 1000,
        StatesBeforeRefining: 2000
    );

    public static TrainingEffort For(INetworkModel network) => network.HasCostlyStates ? Sparing : Full;

    /// <summary>Roughly the counted work of training.</summary>
    public static double LikelyWork(INetworkModel network)
    {
        TrainingEffort effort = For(network);
        int states = effort.StatesBeforeRefining + Refinements * effort.StatesPerRefinement;
        return states * network.Forecast.PerTrainingState;
    }
}

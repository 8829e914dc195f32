using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Training;

/// <summary>Searches the network for small sets of outages that shed load.</summary>
/// <param name="system">The system.</param>
/// <param name="yearKind">The kind of year with the highest net load.</param>
/// <param name="hours">Its hours.</param>
/// <param name="executor">Runs the searches.</param>
internal sealed class CutSearch(SimulatedSystem system, YearKind yearKind, HourSampler hours, IExecutor executor)
{
    private const int MostDrawsPerCut = 150;

    // Pairs are tried only if all of them together are at least this likely, beside the single cuts.
    private const double LeastShareOfPairs = 0.1;

    // One tilt can serve only a few cuts of many members. It is worth a turn if they hold this share of the known LOLP.
    private const int MostLocalCuts = 4;
    private const double LeastLocalShare = 0.001;

    private readonly Grid grid = system.Grid;

    /// <summary>The cuts of one branch, of two, and of a branch with some units near it.</summary>
    /// <param name="singles">Each transmission outage on its own.</param>
    /// <param name="copperPlateLolp">The risk that needs no cut.</param>
    public async Task<List<FailedState>[]> FindAsync(int[][] singles, double copperPlateLolp)
    {
        int draws = Math.Min(MostDrawsPerCut, TrainingEffort.For(system.Network).CutDraws / singles.Length);
        List<FailedState> ofOne = await WeighAsync(singles, draws);

        int[][] pairs = CutCandidates.Pairs(grid, ofOne);
        double chanceOfPairs = pairs.Sum(pair => CutCandidates.Chance(grid, pair));
        bool pairsCouldMatter = chanceOfPairs > LeastShareOfPairs * ofOne.Sum(cut => cut.Weight);
        List<FailedState> ofTwo = pairsCouldMatter ? await WeighAsync(pairs) : [];

        double knownLolp = copperPlateLolp + ofOne.Concat(ofTwo).Sum(cut => cut.Weight);
        IEnumerable<int> harmlessAlone = singles.Select(single => single[0]).Except(ofOne.Select(cut => cut.Down[0]));
        List<FailedState> local = await FindLocalAsync(harmlessAlone, LeastLocalShare * knownLolp);
        return [ofOne, ofTwo, local];
    }

    private async Task<List<FailedState>> FindLocalAsync(IEnumerable<int> harmlessAlone, double leastWeight)
    {
        IEnumerable<int> likelyEnough = harmlessAlone.Where(outage =>
            grid.Components[outage].Unavailability > leastWeight
        );
        int[][] candidates = CutCandidates.WithLocalUnits(grid, likelyEnough);
        LocalCutJob job = new(system, yearKind, PeakHour: hours.ByNetLoad[0], candidates);
        List<FailedState> found = await executor.FindAsync(job, candidates.Length, LocalCutJob.StatesPerCandidate);

        IEnumerable<int[]> distinct = found
            .Select(cut => cut.Down)
            .Where(cut => CutCandidates.Chance(grid, cut) > leastWeight)
            .DistinctBy(cut => string.Join(' ', cut.Order()));
        List<FailedState> cuts = await WeighAsync([.. distinct]);
        return
        [
            .. cuts.Where(cut => cut.Weight > leastWeight).OrderByDescending(cut => cut.Weight).Take(MostLocalCuts),
        ];
    }

    private Task<List<FailedState>> WeighAsync(int[][] candidates, int draws = 0)
    {
        CutSearchJob job = new(system, yearKind, hours, candidates) { Draws = draws };
        return executor.FindAsync(job, candidates.Length, statesPerItem: 1 + draws);
    }
}

using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Studies.Training;

/// <summary>Searches the network for small sets of outages that shed load.</summary>
/// <param name="engine">The system.</param>
/// <param name="yearKind">The kind of year with the highest net load.</param>
/// <param name="hours">Its hours.</param>
/// <param name="run">Runs so many items of a job, each of which evaluates about so many states.</param>
internal sealed class CutSearch(
    SimulatedSystem engine,
    YearKind yearKind,
    HourSampler hours,
    Func<IJob<FailedStates>, int, int, Task<List<FailedState>>> run
)
{
    private const int MostDrawsPerCut = 150;

    // One tilt can serve only a few cuts of many members. It is worth a turn if they hold this share of the known LOLP.
    private const int MostLocalCuts = 4;
    private const double LeastLocalShare = 0.001;

    private readonly Grid grid = engine.Grid;

    /// <summary>The cuts of one branch, of two, and of a branch with some units near it.</summary>
    /// <param name="singles">Each transmission outage on its own.</param>
    /// <param name="mostDraws">In how many drawn states they may be tried, all together.</param>
    public async Task<List<FailedState>[]> FindAsync(int[][] singles, int mostDraws)
    {
        List<FailedState> ofOne = await WeighAsync(singles, Math.Min(MostDrawsPerCut, mostDraws / singles.Length));
        int[][] pairs = CutSearchJob.Pairs(grid, ofOne);
        List<FailedState> ofTwo =
            pairs.Sum(pair => CutSearchJob.Chance(grid, pair)) > 0.1 * ofOne.Sum(cut => cut.Weight)
                ? await WeighAsync(pairs)
                : [];
        double knownLolp = engine.Control.Mean.Hours / grid.HoursPerYear + ofOne.Concat(ofTwo).Sum(cut => cut.Weight);
        return
        [
            ofOne,
            ofTwo,
            await FindLocalAsync(
                singles.Select(single => single[0]).Except(ofOne.Select(cut => cut.Down[0])),
                LeastLocalShare * knownLolp
            ),
        ];
    }

    private async Task<List<FailedState>> FindLocalAsync(IEnumerable<int> harmlessAlone, double leastWeight)
    {
        int[][] candidates = LocalCutJob.Near(
            grid,
            harmlessAlone.Where(outage => grid.Components[outage].Unavailability > leastWeight)
        );
        List<FailedState> found = await run(
            new LocalCutJob(engine, yearKind, hours.ByNetLoad[0], candidates),
            candidates.Length,
            3
        );
        int[][] cuts =
        [
            .. found
                .Select(cut => cut.Down)
                .Where(cut => CutSearchJob.Chance(grid, cut) > leastWeight)
                .DistinctBy(cut => string.Join(' ', cut.Order())),
        ];
        return
        [
            .. (await WeighAsync(cuts))
                .Where(cut => cut.Weight > leastWeight)
                .OrderByDescending(cut => cut.Weight)
                .Take(MostLocalCuts),
        ];
    }

    private Task<List<FailedState>> WeighAsync(int[][] candidates, int draws = 0) =>
        run(new CutSearchJob(engine, yearKind, hours, candidates) { Draws = draws }, candidates.Length, 1 + draws);
}

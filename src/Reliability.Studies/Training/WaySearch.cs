using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Search;
using Reliability.Core.Work;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Training;

/// <summary>Searches a system for its ways to fail, in batches, from those that are likeliest to matter.</summary>
/// <remarks>
/// Pockets need no power flow, and all are scored. Every single outage is then solved. Taking units out behind it, and
/// sets of several outages, go on for as long as they could matter and a budget of work lasts.
/// </remarks>
internal sealed class WaySearch(SimulatedSystem system, IExecutor executor)
{
    // The counted work of all that is optional: a few seconds of one core.
    private const double Budget = 4e9;

    // A state need not be reached if its chance is under this share of the known LOLP, and if a loss of a quarter of
    // all load in it would be under this share of the known EPNS.
    private const double NegligibleShare = 1e-4;
    private const double LargeShareOfLoad = 0.25;
    private const double LeastChance = 1e-16;

    private const int MostOutagesAtOnce = 4;
    private const int MostCostlyOutagesAtOnce = 2;

    // Where the sets of one size are more than these, only those of lines that lie near each other are tried.

    private const int MostPairs = 3000;
    private const int MostLargerSets = 1500;
    private const int MostNearPairs = 20_000;

    // The more risk is known, the more pockets are passed over at a glance. So a large stage goes in several batches.
    private const int PocketsPerBatch = 500;

    private const int ItemsToMeasure = 32;

    // An exploration takes this much work, within some limits on its draws and within its share of the budget.
    private const double WorkOfExploration = 6e6;
    private const int FewestDraws = 1000;
    private const int FewestCostlyDraws = 500;
    private const int MostDraws = 8000;
    private const int MostExplorations = 5;

    // An exploration whose new ways add less than this share to the known risk is the last.
    private const double NotableGain = 0.01;

    private readonly List<Contingency> tried = [];
    private double budgetLeft = Budget;
    private KnownWays known = new(new(system.Grid));

    private Grid Grid => system.Grid;

    private double NegligibleChance
    {
        get
        {
            double hoursOfLargeLoss = known.Risk.EnergyMwh / (LargeShareOfLoad * Math.Max(1, known.Map.TotalPeakMw));
            return Math.Max(
                LeastChance,
                NegligibleShare * Math.Min(known.Risk.Hours, hoursOfLargeLoss) / Grid.HoursPerYear
            );
        }
    }

    /// <param name="onlyPockets">Whether to leave out all that needs a power flow.</param>
    public async Task<KnownWays> FindAsync(bool onlyPockets)
    {
        try
        {
            await ScorePocketsAsync();
            if (system.Network.LimitsFlows && !onlyPockets && !known.WasCutShort)
                await ProbeAndExploreAsync();

            await ShareOverlapsAsync();
            double untriedChance = system.Network.LimitsFlows
                ? new Contingencies(known.Map, withUnits: false).ChanceOfAllBut(tried)
                : 0;
            return known.AfterTrying(tried.Count(set => set.Outages.Length > 0), untriedChance);
        }
        catch (OperationCanceledException)
        {
            return known.With(new(), wasCutShort: true).AfterTrying(sets: 0, untriedChance: 1);
        }
    }

    private async Task ScorePocketsAsync()
    {
        double work = WayCost.OfLikelyPocket(Grid.YearKinds.Sum(kind => (double)kind.Hours));
        IEnumerable<Pocket[]> stages = system.Network.LimitsFlows
            ? Pockets.InStages(known.Map)
            :
            [
                [Pockets.Whole(Grid)],
            ];
        IEnumerable<Pocket[]> batches = stages.SelectMany(stage => stage.Chunk(PocketsPerBatch));
        foreach (Pocket[] batch in batches.TakeWhile(_ => !known.WasCutShort))
            await RunAsync(new PocketJob(known, batch), batch.Length, work);
    }

    private async Task ProbeAndExploreAsync()
    {
        // The guide's ways come cheap. The model itself is left to find what the guide cannot see.
        INetworkModel? guide = system.Network.NewGuide();
        Stresses stresses = new(known.Map, (guide ?? system.Network).Factors);
        if (guide is { LimitsFlows: true })
        {
            await ProbeAllAsync(system.Under(guide), stresses);
            tried.Clear();
            budgetLeft = Budget;
        }

        await ProbeAllAsync(system, stresses);
        await ExploreAsync(stresses);
    }

    private async Task ShareOverlapsAsync()
    {
        if (known.All.Length < 2)
            return;

        double work = WayCost.OfLikelyOverlap(Grid.Components.Length);
        known = known.Rescored(await executor.TrainAsync(new OverlapJob(known), known.All.Length, work));
    }

    private async Task ProbeAllAsync(SimulatedSystem probed, Stresses stresses)
    {
        Contingencies contingencies = new(known.Map, withUnits: probed.Network.HasLosses);
        ProbeJob job = new(known, probed, stresses, [], NegligibleChance);
        await ProbeWithinBudgetAsync(job, [new([], Chance: 1), .. contingencies.OfIntactLines], shareOfBudget: 0.2);

        Contingency[] singles = [.. contingencies.OfPeriods, .. contingencies.Singles];
        int done = await ProbeWithinBudgetAsync(job, singles, shareOfBudget: 0.4);
        await ProbeAsync(job with { TakesUnitsOut = false }, singles[done..], probed.Network.Forecast.PerState);

        NearSets? near = null;
        Contingency[] sets = contingencies.Singles;
        int mostAtOnce = probed.Network.HasCostlyStates ? MostCostlyOutagesAtOnce : MostOutagesAtOnce;
        for (int size = 2; size <= mostAtOnce && !known.WasCutShort; size++)
        {
            Contingency[]? all = contingencies.AllOfSize(
                size,
                NegligibleChance,
                size == 2 ? MostPairs : MostLargerSets
            );
            if (all is null)
                near ??= new(contingencies, await FindPartnersAsync(probed, contingencies));

            sets = all ?? near!.Extend(sets, NegligibleChance, size == 2 ? MostNearPairs : MostLargerSets);
            await ProbeWithinBudgetAsync(job, sets, shareOfBudget: 0.5);
        }
    }

    private async Task<OutagePairs> FindPartnersAsync(SimulatedSystem probed, Contingencies contingencies)
    {
        if (probed.Network.Factors is not { IsSound: true } factors)
            return new();

        // The likelier outage of a pair that matters has at least the root of the pair's chance.
        double leastChance = Math.Sqrt(NegligibleChance);
        int[] outages =
        [
            .. contingencies.Singles.Where(one => one.Chance >= leastChance).Select(one => one.Outages[0]),
        ];
        PartnerJob job = new(known.Map, factors, outages);
        return await executor.TrainAsync(job, outages.Length, factors.SolveWork);
    }

    /// <summary>
    /// Probes as many sets, from the first, as a share of the budget allows. Returns how many that was.
    /// </summary>
    private async Task<int> ProbeWithinBudgetAsync(ProbeJob job, Contingency[] sets, double shareOfBudget)
    {
        double allowed = shareOfBudget * budgetLeft;
        double workPerSet = ForecastCost.StatesPerProbe * job.System.Network.Forecast.PerState;
        int done = 0;
        double spent = 0;

        // Each batch measures what the next will cost, and is at most a few times as long as those before.
        while (done < sets.Length && !known.WasCutShort)
        {
            double affordable = Math.Max(done == 0 ? 1 : 0, (allowed - spent) / workPerSet);
            int count = (int)Math.Min(affordable, Math.Min(sets.Length - done, ItemsToMeasure + 8 * done));
            if (count == 0)
                break;

            spent += await ProbeAsync(job, sets[done..(done + count)], workPerSet);
            done += count;
            workPerSet = spent / done;
        }

        budgetLeft = Math.Max(0, budgetLeft - spent);
        return done;
    }

    /// <summary>Returns the work.</summary>
    private async Task<double> ProbeAsync(ProbeJob job, Contingency[] sets, double workPerSet)
    {
        ProbeJob current = job with { Known = known, Contingencies = sets, NegligibleChance = NegligibleChance };
        FoundWays found = await RunAsync(current, sets.Length, workPerSet);
        tried.AddRange(sets.Take(found.Items));
        return found.Work;
    }

    private async Task ExploreAsync(Stresses stresses)
    {
        double workPerDraw = system.Network.Forecast.PerTrainingState;
        for (int pass = 0; pass < MostExplorations && !known.WasCutShort; pass++)
        {
            Loss before = known.Risk;
            Explorer explorer = new(known, stresses.Hours, RandomStream.Child(system.Key("exploring"), (ulong)pass));
            int fewest = system.Network.HasCostlyStates ? FewestCostlyDraws : FewestDraws;
            double wanted = Math.Clamp(WorkOfExploration / workPerDraw, fewest, MostDraws);
            int draws = (int)Math.Clamp(Budget / MostExplorations / workPerDraw, ItemsToMeasure, wanted);
            FoundWays found = await RunAsync(new LearningJob(known, system, explorer.Draw), draws, workPerDraw);
            if (found.Items == 0 || (known.Risk - before).ShareOf(known.Risk) < NotableGain)
                return;

            workPerDraw = (double)found.Work / found.Items;
        }
    }

    private async Task<FoundWays> RunAsync(WayJob job, int count, double workPerItem)
    {
        if (count == 0)
            return new();

        FoundWays found = await executor.TrainAsync(job, count, workPerItem);
        known = known.With(found, wasCutShort: found.Items < count);
        return found;
    }
}

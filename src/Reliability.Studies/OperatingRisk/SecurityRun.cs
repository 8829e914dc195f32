using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Core.Simulation;
using Reliability.Core.Work;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;

namespace Reliability.Studies.OperatingRisk;

/// <summary>
/// Finds the security function of a schedule. It tests the set of no outage, then every set of one, and so on, and
/// bounds what the untested sets could add.
/// </summary>
internal sealed class SecurityRun
{
    // Without maxOrder, the next order is tested if the untested sets could add more than this share, and if it takes
    // no more than this work.
    private const double NegligibleShare = 1e-3;
    private const double MostWorkPerOrder = 1e10;

    private const int MostSets = 1_000_000_000;

    private readonly StudyContext context;
    private readonly SecurityOptions options;
    private readonly UnitSchedule schedule;
    private readonly SimulatedSystem system;
    private readonly BoundedRisk commitmentRisk;

    // The grid's numbers for the components whose outages count, and the chance of each within the lead time.
    private readonly int[] components;
    private readonly double[] chances;

    // Of all the orders that have been tested in full.
    private readonly SecurityTally tested = new();
    private InsecureState[] worst = [];

    public SecurityRun(StudyContext context, SecurityOptions options, Fleet fleet, UnitSchedule schedule, LoadCase load)
    {
        this.context = context;
        this.options = options;
        this.schedule = schedule;
        system = context.Simulate(new Grid(ScheduledSystem.Of(fleet, schedule, load.LoadMw)));
        commitmentRisk = schedule.UnitCommitmentRisk();

        Component[] all = system.Grid.Components;
        components = [.. Enumerable.Range(0, all.Length).Where(component => OutageCounts(all[component]))];
        chances = [.. components.Select(component => schedule.Rules.Chance(all[component].Outage))];
    }

    /// <summary>Null if it was stopped before any set was tested.</summary>
    public async Task<SecurityFunction?> RunAsync()
    {
        SecurityFunction? found = null;
        double workPerSet = OperatingRiskCost.OfOutageSet;
        int highestOrder = Math.Min(components.Length, options.MaxOrder ?? int.MaxValue);
        for (int order = 0; order <= highestOrder && !context.IsStopped; order++)
        {
            OutageSets sets = new(chances, order);
            if (!IsWorthTesting(sets, workPerSet, found))
                break;

            SecurityJob job = new(system, components, sets, schedule);
            Batch<SecurityTally> batch = new(job, First: 0, (int)sets.Count, workPerSet);
            SecurityTally tally = await context.Executor.RunAsync(batch);
            bool wasCutShort = tally.Sets < sets.Count;
            if (wasCutShort)
                break;

            workPerSet = OperatingRiskCost.OfOutageSet + (double)tally.Work / tally.Sets;
            Add(tally, sets);
            found = UpTo(order);
        }
        return found;
    }

    private bool OutageCounts(Component component) =>
        component.Outage is not null && (component.IsGeneration || system.Network.LimitsFlows);

    private bool IsWorthTesting(OutageSets sets, double workPerSet, SecurityFunction? found)
    {
        if (sets.Count + tested.Sets > MostSets)
            return false;

        // Single outages are always tested.
        if (options.MaxOrder is not null || found is null || found.Order == 0)
            return true;
        bool isSettled = found.Risk.High - found.Risk.Low <= NegligibleShare * found.Risk.Low;
        bool isTooMuchWork = sets.Count * workPerSet > MostWorkPerOrder;
        return !isSettled && !isTooMuchWork;
    }

    private void Add(SecurityTally tally, OutageSets sets)
    {
        tested.Merge(tally);

        // A set's number holds only within its order, so the worst are kept by the names of what is out.
        IEnumerable<InsecureState> named = tally.Worst.Select(set => Named(sets.At(set.Set), set.Probability));
        worst = [.. worst.Concat(named).OrderByDescending(state => state.Probability).Take(SecurityTally.MostListed)];
    }

    private InsecureState Named(int[] set, double probability) =>
        new([.. set.Select(member => system.Grid.Components[components[member]].Label)], probability);

    private SecurityFunction UpTo(int order)
    {
        double high = Math.Min(1, tested.ByCapacity + tested.ByNetwork + ChanceOfMoreOutagesThan(order));

        // Over all orders the lack of capacity is the unit commitment risk, so only the network's part is in doubt.
        double leastByCapacity = Math.Max(tested.ByCapacity, commitmentRisk.Value - commitmentRisk.ErrorBound);
        double low = Math.Min(high, leastByCapacity + tested.ByNetwork);
        return new()
        {
            Risk = new(low, high),
            ByNetwork = tested.ByNetwork,
            Order = order,
            States = tested.Sets,
            Worst = [.. worst],
        };
    }

    /// <summary>If every outage is taken as a trip of 1 MW, their sum is their number.</summary>
    private double ChanceOfMoreOutagesThan(int order)
    {
        TripTable outages = new(chances.Select(chance => new Trip(Mw: 1, chance)), limitMw: order + 1);
        return outages.AtLeast(order + 1).Value;
    }
}

using System.Collections.Immutable;
using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Core.Simulation;
using Reliability.Studies.Execution;
using Reliability.Studies.Runs;

namespace Reliability.Studies.OperatingRisk;

/// <summary>The security function of a schedule: tests every set of no outage, then of one, and so on, and bounds the rest.</summary>
internal static class SecurityRun
{
    // Without maxOrder, the next order is tested while the rest could add this share, and it takes no more than this work.
    private const double EnoughShare = 1e-3,
        MostWork = 1e10,
        LeastWorkPerSet = 2000;

    private const int MostSets = 1_000_000_000;

    /// <summary>Null if it was stopped before any state was tested.</summary>
    public static async Task<SecurityFunction?> RunAsync(
        StudyContext context,
        Fleet fleet,
        Schedule schedule,
        double loadMw
    )
    {
        SimulatedSystem engine = context.Simulate(new(AsScheduled(fleet, schedule, loadMw)));
        Component[] all = engine.Grid.Components;
        int[] components =
        [
            .. Enumerable
                .Range(0, all.Length)
                .Where(c => all[c].Outage is not null && (all[c].IsGeneration || engine.Network.LimitsFlows)),
        ];
        double[] chances = [.. components.Select(c => schedule.Rules.Chance(all[c].Outage))];

        SecurityFunction? found = null;
        Risk commitment = schedule.UnitCommitmentRisk();
        double workPerSet = LeastWorkPerSet,
            byCapacity = 0,
            byNetwork = 0;
        for (
            int order = 0;
            order <= Math.Min(components.Length, context.Study.Settings.MaxOrder ?? int.MaxValue)
                && context.Executor.Stop is null;
            order++
        )
        {
            OutageSets sets = new(chances, order);
            bool isEnough =
                found is { Order: > 0, Risk: var risk }
                && (risk.High - risk.Low <= EnoughShare * risk.Low || sets.Count * workPerSet > MostWork);
            if (sets.Count + (found?.States ?? 0) > MostSets || (context.Study.Settings.MaxOrder is null && isEnough))
                break;

            Breaches breaches = await context.Executor.RunAsync(
                new Batch<Breaches>(new SecurityJob(engine, components, sets, schedule), 0, (int)sets.Count, workPerSet)
            );
            if (breaches.Sets < sets.Count)
                break;
            workPerSet = LeastWorkPerSet + (double)breaches.Work / breaches.Sets;
            (byCapacity, byNetwork) = (byCapacity + breaches.ByCapacity, byNetwork + breaches.ByNetwork);

            double untested = new TripTable(chances.Select(chance => new Trip(1, chance)), order + 1)
                .AtLeast(order + 1)
                .Value;
            IEnumerable<InsecureState> worst = breaches.Worst.Select(set => new InsecureState(
                [.. sets.From(set.Set).First().Select(member => all[components[member]].Label)],
                set.Probability
            ));

            // Over all orders the lack of capacity is the unit commitment risk, so only the network's part is in doubt.
            double high = Math.Min(1, byCapacity + byNetwork + untested);
            found = new()
            {
                Risk = new(
                    Math.Min(high, Math.Max(byCapacity, commitment.Value - commitment.ErrorBound) + byNetwork),
                    high
                ),
                ByNetwork = byNetwork,
                Order = order,
                States = (found?.States ?? 0) + breaches.Sets,
                Worst =
                [
                    .. (found?.Worst ?? [])
                        .Concat(worst)
                        .OrderByDescending(state => state.Probability)
                        .Take(Breaches.MostListed),
                ],
            };
        }
        return found;
    }

    /// <summary>The committed units and the wind in the network, at a load that buses share by their peaks. Its hours are the states of the wind.</summary>
    private static PowerSystem AsScheduled(Fleet fleet, Schedule schedule, double loadMw)
    {
        const string WindSeries = "wind";
        (PowerSystem system, WindDisturbance wind) = (fleet.System, schedule.Wind);
        WeatherYear states = WeatherYear.OfLoad(wind.States.Select(_ => 1.0));
        ImmutableArray<double> windPu =
        [
            .. wind.States.Select(state =>
                wind.OutputMw == 0 ? 0 : (1 - state.Drop) * wind.OutputMw / fleet.VariableMw
            ),
        ];
        double scale = loadMw / system.Buses.Sum(bus => bus.PeakLoadMw);
        return system with
        {
            Buses =
            [
                .. system.Buses.Select(bus =>
                    bus with
                    {
                        PeakLoadMw = scale * bus.PeakLoadMw,
                        Series = Bus.DefaultSeries,
                    }
                ),
            ],
            Generators =
            [
                .. fleet
                    .Members.Take(schedule.Units.Length)
                    .Concat(fleet.Variable.Select(farm => farm with { Series = WindSeries, Outage = null }))
                    .Select(unit => unit with { Derates = [], Maintenance = [] }),
            ],
            Branches = [.. system.Branches.Select(branch => branch with { Maintenance = [] })],
            EmissionCaps = [],
            TimeLimited = [],
            Stores = [],
            WeatherYears = [states with { Series = states.Series.Add(WindSeries, windPu) }],
        };
    }
}

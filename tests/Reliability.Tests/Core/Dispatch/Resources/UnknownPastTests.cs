using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Dispatch.Resources;
using Reliability.Core.Dispatch.Transport;
using Reliability.Core.Model;
using static Reliability.Tests.Support.RandomSystems;

namespace Reliability.Tests.Core.Dispatch.Resources;

/// <summary>
/// A start with an unknown past goes through the same hours and outages as one from some known charges. It must never
/// credit a store with more, and a store that it calls certain must have just the same.
/// </summary>
public sealed class UnknownPastTests
{
    private const int Hours = 48;

    [Theory]
    [InlineData("copper plate"), InlineData("zones"), InlineData("DC")]
    public void A_store_has_at_least_its_credit_and_just_that_once_it_is_certain(string model)
    {
        int becameCertain = 0;
        int doubtedAgain = 0;
        ForSeeds(150 * Scale, random =>
        {
            PowerSystem system = model == "DC" ? Create(random, Shape.Meshed, Hours) : Zonal(random, Hours);
            system = WithResources(system, random, mostStores: 6).ScaleLoad(0.2 + 0.6 * random.NextDouble());
            Grid grid = new(system with { TimeLimited = [], Stores = [.. system.Stores.Select(Failing)] });
            INetworkModel network = model switch
            {
                "zones" => new TransportNetwork(grid),
                "DC" => new DcNetwork(grid),
                _ => new CopperPlateNetwork(grid),
            };

            (int gained, int lost) = Compare(network, random);
            becameCertain += gained;
            doubtedAgain += lost;
        });

        Assert.True(becameCertain > 50 && doubtedAgain > 5, $"Only {becameCertain} and {doubtedAgain} cases came up.");

        static Store Failing(Store store) => store with { Outage = new(20, 10) };
    }

    /// <summary>Returns how often a store became certain, and how often one ceased to be.</summary>
    private static (int Gained, int Lost) Compare(INetworkModel network, Random random)
    {
        Grid grid = network.Grid;
        StateEvaluator[] evaluators = [network.NewEvaluator(), network.NewEvaluator()];
        ResourceDispatcher known = new(grid, evaluators[0], new());
        ResourceDispatcher unknown = new(grid, evaluators[1], new());
        known.Reset(isStartOfYear: true);
        unknown.Reset(isStartOfYear: false);
        int hour = 0;
        (int Gained, int Lost) changes = default;
        foreach (bool _ in Walk(grid, random, Hours, evaluators))
        {
            bool[] wasUncertain = [.. grid.Stores.Select((_, store) => unknown.IsUncertain(store))];
            PassHour(known, hour);
            PassHour(unknown, hour);
            hour++;
            for (int store = 0; store < grid.Stores.Length; store++)
            {
                bool isUncertain = unknown.IsUncertain(store);
                double missedMwh = known.EnergyMwh[store] - unknown.EnergyMwh[store];
                Assert.InRange(missedMwh, -1e-5, isUncertain ? double.MaxValue : 1e-5);
                changes.Gained += wasUncertain[store] && !isUncertain ? 1 : 0;
                changes.Lost += !wasUncertain[store] && isUncertain ? 1 : 0;
            }
        }

        return changes;
    }

    private static void PassHour(ResourceDispatcher dispatcher, int hour)
    {
        double now = hour;
        while (now < hour + 1)
        {
            double until = Math.Min(hour + 1, now + dispatcher.Discharge(hour, now).Hours);
            dispatcher.Advance(hour, now, until);
            now = until;
        }
    }
}

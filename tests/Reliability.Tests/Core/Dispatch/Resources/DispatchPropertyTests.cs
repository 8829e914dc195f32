using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Dispatch.Resources;
using Reliability.Core.Dispatch.Transport;
using Reliability.Core.Model;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.RandomSystems;

namespace Reliability.Tests.Core.Dispatch.Resources;

/// <summary>Energy is conserved, limits hold, and each fast evaluator equals GLOP by bus and by store.</summary>
public sealed class DispatchPropertyTests
{
    private const int Hours = 12;

    [Theory]
    [InlineData(3, 25), InlineData(9, 10)]
    public void On_a_DC_network(int mostStores, int networks) => ForSeeds(networks * Scale, random =>
        {
            Grid grid = new(WithResources(Create(random, (Shape)random.Next(4), Hours), random, mostStores));
            CheckDispatch(grid, new DcEvaluator(new(grid)));
        });

    [Fact]
    public void On_zones_and_links() => ForSeeds(25 * Scale, random =>
        {
            Grid grid = new(WithResources(Zonal(random, Hours), random, mostStores: 8));
            CheckDispatch(grid, new TransportEvaluator(new(grid)));
        });

    private static void CheckDispatch(Grid grid, StateEvaluator fast)
    {
        GlopEvaluator glop = new(grid);
        ResourceDispatcher dispatcher = new(grid, fast, new());
        ResourceDispatcher oracle = new(grid, glop, new());
        fast.Reset(grid.YearKinds[0]);
        glop.Reset(grid.YearKinds[0]);
        dispatcher.Reset(isStartOfYear: true);
        oracle.Reset(isStartOfYear: true);

        double now = 0;
        while (now < Hours)
        {
            int hour = (int)now;
            double unaidedMw = fast.Shed(hour);
            double[] beforeMwh = [.. dispatcher.EnergyMwh];
            (double shedMw, double hours) = dispatcher.Discharge(hour, now);
            bool isLoss = shedMw > 1e-6;
            Assert.Equal(oracle.Discharge(hour, now).ShedMw, shedMw, 1e-4);
            Assert.InRange(shedMw, 0, unaidedMw + 1e-6);
            if (isLoss)
                Assert.Equal(glop.ShedByBus(), fast.ShedByBus(), (a, b) => Math.Abs(a - b) < 1e-4);

            double until = Math.Min(hour + 1, now + hours);
            dispatcher.Advance(hour, now, until);
            oracle.Advance(hour, now, until);
            Offer[] outputs = dispatcher.Outputs.ToArray();
            foreach ((int i, Store store) in grid.Stores.Index())
            {
                double mw = outputs
                    .Where(offer => offer.Resource == grid.TimeLimited.Length + i)
                    .Sum(offer => offer.Mw);
                double drawnMwh = -mw * (until - now);
                double roomMwh = store.EnergyMwh - beforeMwh[i];
                double changeMwh = mw > 0 ? drawnMwh : Math.Min(roomMwh, drawnMwh * store.Efficiency);
                Assert.InRange(mw, -store.ChargeMw - 1e-6, unaidedMw > 1e-6 ? store.DischargeMw + 1e-6 : 1e-6);
                Assert.Equal(changeMwh, dispatcher.EnergyMwh[i] - beforeMwh[i], 1e-6);
                Assert.InRange(dispatcher.EnergyMwh[i], 0, store.EnergyMwh);
                Assert.Equal(oracle.EnergyMwh[i], dispatcher.EnergyMwh[i], 1e-4);
            }
            now = until;
        }
    }
}

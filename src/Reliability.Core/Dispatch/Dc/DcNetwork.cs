using Reliability.Core.Dispatch.CopperPlate;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The DC power flow of one grid, with all that its <see cref="DcEvaluator"/>s share.</summary>
internal sealed class DcNetwork : INetworkModel
{
    private readonly Deferred<ChargingFlows> chargingOfAllStores;
    private readonly Deferred<SpanScreen?> screen;

    public DcNetwork(Grid grid)
    {
        TrialPlan = TrialShares.Fit(grid, new FlowFactors(grid));
        screen = new(() => SpanScreen.For(TrialPlan));
        chargingOfAllStores = new(() => ChargingFlows.OfAllStores(TrialPlan));
        HourlyPlans = grid.ScalesWithLoad ? null : new(TrialPlan);
    }

    public TrialPlan TrialPlan { get; }

    /// <summary>Null if the grid needs none.</summary>
    public HourlyPlans? HourlyPlans { get; }

    public ChargingFlows ChargingOfAllStores => chargingOfAllStores.Value;

    public Grid Grid => TrialPlan.Grid;

    public bool LimitsFlows => true;

    public FlowFactors Factors => TrialPlan.Factors;

    public WorkForecast Forecast => LinearForecast.Of(Grid, LimitsFlows);

    /// <summary>The DC model of a grid, or its copper plate if everything stands at one bus.</summary>
    public static INetworkModel UnlessCopperPlate(Grid grid) =>
        grid.IsCopperPlate ? new CopperPlateNetwork(grid) : new DcNetwork(grid);

    public StateEvaluator NewEvaluator() => new DcEvaluator(this);

    public ISpanScreen? NewScreen() => screen.Value;

    public StateEvaluator NewPlainEvaluator() => new GlopEvaluator(Grid);
}

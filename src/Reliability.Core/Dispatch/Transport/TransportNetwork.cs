using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Transport;

/// <summary>
/// A grid of zones and links, with all that its <see cref="TransportEvaluator"/>s share. It sheds just what the DC
/// model does.
/// </summary>
internal sealed class TransportNetwork : INetworkModel
{
    private readonly Deferred<ScreenTables> screenTables;

    public TransportNetwork(Grid grid)
    {
        Grid = grid;
        Arcs = new(grid);
        Series = new(grid);
        FirmMw = new(grid.Buses.Length);
        Lanes atSupplyMw = new SystemState(grid).FirmMwAtSupply;
        foreach ((int place, int bus) in grid.SupplyBuses.Index())
            FirmMw[bus] = atSupplyMw[place];
        screenTables = new(() => new(grid, Series));
    }

    public Grid Grid { get; }

    public Arcs Arcs { get; }

    public BusSeries Series { get; }

    /// <summary>Each bus's firm capacity, with every unit in service.</summary>
    public Lanes FirmMw { get; }

    public bool LimitsFlows => true;

    public WorkForecast Forecast => LinearForecast.OfTransport(Grid);

    /// <summary>
    /// Whether a grid has links, and no loop of lines. Kirchhoff's law then binds nothing, and any line, such as that
    /// to a tier of a zone's load, is a link too.
    /// </summary>
    public static bool CanHold(Grid grid) =>
        grid.Links.Length > 0 && grid.Lines.Length == grid.Buses.Length - new Islands(grid).Count;

    /// <summary>What a capped plant loses is no sum over its units, which the screen needs.</summary>
    public ISpanScreen? NewScreen() =>
        Grid.CappedPlants.Length == 0 ? new BlockScreen(screenTables.Value, Arcs, FirmMw) : null;

    public StateEvaluator NewEvaluator() => new TransportEvaluator(this);

    public StateEvaluator NewPlainEvaluator() => new GlopEvaluator(Grid);
}

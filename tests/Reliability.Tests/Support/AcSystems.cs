using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Model;
using Reliability.Studies.Running;

namespace Reliability.Tests.Support;

/// <summary>Shorthand for systems with AC data.</summary>
internal static class AcSystems
{
    /// <summary>
    /// Bus C has a reactor that only the cable L2 can feed, and bus D a cable that lifts its voltage when the load is
    /// low. So some states have no solution, and some are helped by an outage or by more load.
    /// </summary>
    public static PowerSystem Small { get; } =
        Systems.Of(
            [Bus("A", 0, 0), Bus("B", 90, 35), Bus("C", 40, 12, shuntMvar: -45), Bus("D", 0, 0)],
            [
                Unit("G1", "A", 100, -30, 50, new(60, 6)),
                Unit("G2", "A", 60, -10, 30, new(60, 9)),
                Unit("G3", "B", 31, -5, 15, new(40, 8)),
            ],
            [
                Line("L1", "A", "B", 0.03, 0.3, 0.02, ratingMw: 100, outage: new(300, 5)),
                Line("L2", "A", "C", 0.01, 0.08, 0.5, outage: new(500, 10)),
                Line("L3", "B", "C", 0.05, 0.35, 0.02, ratingMw: 60),
                Line("L4", "A", "D", 0.01, 0.05, 0.3, outage: new(50, 10)),
            ],
            1,
            0.76,
            0.35
        );

    public static Bus Bus(string id, double mw, double mvar, double shuntMvar = 0) =>
        new(id, mw)
        {
            Ac = new()
            {
                PeakLoadMvar = mvar,
                ShuntMvar = shuntMvar,
                MinVoltagePu = 0.95,
                MaxVoltagePu = 1.05,
            },
        };

    public static Generator Unit(
        string id,
        string bus,
        double mw,
        double leastMvar,
        double mostMvar,
        OutageModel? outage = null
    ) => new(id, bus, mw) { Reactive = new(leastMvar, mostMvar), Outage = outage };

    public static Branch Line(
        string id,
        string from,
        string to,
        double r,
        double x,
        double b = 0,
        double ratingMw = double.PositiveInfinity,
        OutageModel? outage = null
    ) =>
        new(id, from, to, x)
        {
            Ac = new(r, b),
            RatingMw = ratingMw,
            Outage = outage,
        };

    public static PowerSystem WithBus(this PowerSystem system, string id, Func<BusAc, BusAc> change) =>
        system with
        {
            Buses = [.. system.Buses.Select(bus => bus.Id == id ? bus with { Ac = change(bus.Ac) } : bus)],
        };

    /// <summary>One that hands every case to the optimiser, unless it is to try proofs.</summary>
    public static AcEvaluator Evaluator(Grid grid, AcModel model = AcModel.Full, bool triesProofs = false) =>
        new(new(grid, model), triesProofs);

    /// <summary>From every state in every hour.</summary>
    public static double ExactEnergyMwh(PowerSystem system)
    {
        Grid grid = new(system);
        return Enumeration.Losses(grid, Evaluator(grid))[^1].EnergyMwh;
    }

    public static StateShed Shed(
        this PowerSystem system,
        NetworkModel network = NetworkModel.Ac,
        double loadScale = 1,
        string[]? units = null,
        string[]? branches = null
    ) =>
        StateStudy.Solve(
            new("test", system) { Settings = new() { Network = network } },
            [new(loadScale, units ?? [], branches ?? [])],
            plain: false
        )[0];
}

using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>
/// Adds ways to fail that only voltage causes. Every rating is ample, so a DC model sees none of them.
/// </summary>
internal static class VoltageRisk
{
    // The base is high, so that the reactances of the rest of the system cost little voltage.
    public const double BaseMva = 1000;

    private const double MvarPerMw = 0.33;
    private const double ResistancePerReactance = 0.15;

    // At those two ratios, the load times the reactance, per unit, that takes the voltage from 1.05 down to 0.95.
    private const double MostLoadTimesReactance = 0.165;

    /// <summary>
    /// A load at the end of long lines. It sags when every unit that could hold it up is out, and (in most) a line too.
    /// </summary>
    public static void AddWeakEnd(Sketch sketch, string host)
    {
        Dice dice = sketch.Dice;
        Bus end = AddLoad(sketch, "Coast");
        Spread load = sketch.Climate.LoadOf(end);
        int lines = dice.Whole(2, 3);
        int linesOut = dice.OneOf(0, 1, 1, 1);
        int units = dice.Whole(0, 2) + (1 - linesOut) * 2;

        // With those lines out and no support, this much of the load can be served.
        double servedMw = end.PeakLoadMw * dice.Between(0.65, 0.85);
        double reactancePu = (lines - linesOut) * MostLoadTimesReactance * BaseMva / servedMw;
        double chanceOfSag = sketch.DrawRiskMw() / load.MeanExcessMw(new([(servedMw, 1)]));

        // A line is ten times as reliable as a unit.
        double chancePerUnit = linesOut == 0 ? chanceOfSag : 10 * chanceOfSag / lines;
        double unitUnavailability = Math.Min(0.1, Math.Pow(chancePerUnit, 1.0 / (units + linesOut)));
        double lineUnavailability = linesOut == 0 ? chanceOfSag / 10 : unitUnavailability / 10;
        OutageModel outage = dice.Outage(Math.Clamp(lineUnavailability, 3e-6, 1e-2));
        for (int line = 0; line < lines; line++)
            AddLine(sketch, host, end, reactancePu, chargingMvar: 0, outage);

        // The units give few MW, and matter for their reactive power.
        double unitMw = 0.05 * end.PeakLoadMw;
        MvarRange reactive = new(-unitMw, Dice.Rounded(0.5 * load.HighestMw));
        sketch.AddUnits(end.Id, units, unitMw, dice.Outage(unitUnavailability));
        for (int unit = 1; unit <= units; unit++)
            sketch.Units[^unit] = sketch.Units[^unit] with { Reactive = reactive };
        sketch.Note($"voltage sags with {linesOut} of {lines} lines and {units} units out");
    }

    /// <summary>
    /// As bus 6 of RTS-79: without its cables, a fixed reactor pulls it too low even with no load there.
    /// </summary>
    public static void AddReactorBus(Sketch sketch, string host)
    {
        Dice dice = sketch.Dice;
        Bus bus = AddLoad(sketch, "Isle");
        double reactorMvar = Dice.Rounded(0.8 * bus.PeakLoadMw);
        sketch.Buses[^1] = bus with { Ac = bus.Ac with { ShuntMvar = -reactorMvar } };

        int cables = dice.Whole(1, 2);
        double unavailability = Math.Pow(sketch.DrawRiskMw() / bus.PeakLoadMw, 1.0 / cables);
        OutageModel outage = dice.Outage(Math.Clamp(unavailability, 3e-6, 5e-3));
        double reactanceOfLoadPu = BaseMva / bus.PeakLoadMw;
        for (int cable = 0; cable < cables; cable++)
            AddLine(sketch, host, bus, 0.04 * reactanceOfLoadPu, 1.5 * reactorMvar / cables, outage);
        AddLine(sketch, host, bus, 0.25 * reactanceOfLoadPu, chargingMvar: 0, outage: null);
        sketch.Note($"a reactor behind cables x{cables}");
    }

    private static Bus AddLoad(Sketch sketch, string id)
    {
        Bus bus = sketch.AddBus(id, sketch.Dice.Between(30, 120));
        sketch.Buses[^1] = bus with { Ac = new() { PeakLoadMvar = MvarPerMw * bus.PeakLoadMw } };
        return sketch.Buses[^1];
    }

    private static void AddLine(
        Sketch sketch,
        string host,
        Bus end,
        double reactancePu,
        double chargingMvar,
        OutageModel? outage
    )
    {
        Branch line = sketch.AddBranch(host, end.Id, reactancePu, ratingMw: 4 * end.PeakLoadMw, outage);
        sketch.Branches[^1] = line with { Ac = new(ResistancePerReactance * line.ReactancePu, chargingMvar / BaseMva) };
    }
}

using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>Adds the plants that serve the whole system, with the reserve that gives shortages a wanted risk.</summary>
internal static class MainSupply
{
    /// <summary>What stands beside the main fleet.</summary>
    private enum Companion
    {
        None,
        RareLargeUnit,
        RemotePlant,
        SecondFleet,
    }

    /// <summary>Like units, whose sizes are yet to be scaled.</summary>
    private sealed record Plant(int Units, double UnitSize, double Unavailability)
    {
        public Spread Supply => Spread.Of(Units, Unavailability, unitsIn => unitsIn * UnitSize);
    }

    public static void Add(Sketch sketch, string[] coreBuses)
    {
        Dice dice = sketch.Dice;
        Spread load = sketch.Climate.LoadOf(sketch.Buses);
        if (sketch.Climate.HasWind)
        {
            sketch.AddWindFarm(dice.OneOf(coreBuses), load.HighestMw * dice.Between(0.1, 0.4));
            sketch.Note("wind");
        }

        if (dice.Chance(0.25))
        {
            sketch.AddUnits(coreBuses[0], count: 1, 2 * load.HighestMw, outage: null);
            sketch.Note("firm supply");
        }
        else
        {
            AddPlants(sketch, coreBuses, load);
        }
    }

    private static void AddPlants(Sketch sketch, string[] coreBuses, Spread load)
    {
        Dice dice = sketch.Dice;
        Plant fleet = new(dice.Whole(4, 12), UnitSize: 1, dice.Between(0.01, 0.07));
        Companion companion = dice.OneOf(Enum.GetValues<Companion>());
        Plant second = companion switch
        {
            Companion.RareLargeUnit => new(Units: 1, fleet.Units * dice.Between(0.3, 0.8), dice.Between(5e-5, 5e-3)),
            Companion.RemotePlant => new(Units: 2, fleet.Units * dice.Between(0.1, 0.25), dice.Between(0.005, 0.03)),
            Companion.SecondFleet => new(dice.Whole(2, 5), dice.Between(0.3, 2.5), dice.Between(0.01, 0.12)),
            _ => new(Units: 0, UnitSize: 0, Unavailability: 0),
        };

        // Shortages range from most of the risk to a small part of it.
        Spread supply = fleet.Supply.Plus(second.Supply);
        double wantedMw = sketch.RiskMw * dice.Between(0.02, 10);
        double bareScale = load.HighestMw / supply.HighestMw;
        double scale = Spread.Solve(size => -load.MeanExcessMw(supply, size), -wantedMw, bareScale, 4 * bareScale);

        AddFleet(sketch, coreBuses[0], fleet, scale);
        if (second.Units == 0)
            return;
        string bus =
            companion == Companion.RemotePlant
                ? AddRemoteBus(sketch, dice.OneOf(coreBuses), second.Supply.HighestMw * scale)
                : dice.OneOf(coreBuses);
        sketch.AddUnits(bus, second.Units, second.UnitSize * scale, dice.Outage(second.Unavailability));
        if (companion != Companion.RemotePlant)
            sketch.Note(companion == Companion.RareLargeUnit ? "rare large unit" : $"second fleet x{second.Units}");
    }

    private static void AddFleet(Sketch sketch, string bus, Plant fleet, double unitMw)
    {
        Dice dice = sketch.Dice;
        sketch.AddUnits(bus, fleet.Units, unitMw, Dice.Outage(fleet.Unavailability, dice.Between(20, 200)));
        sketch.Safeguards.Add(sketch.Units[^2].Id);
        sketch.Note($"fleet x{fleet.Units}");
        if (dice.Chance(0.15))
        {
            sketch.DerateLastUnit();
            sketch.Note("derate");
        }
        else if (dice.Chance(0.2))
        {
            sketch.Units[^1] = sketch.Units[^1] with { Maintenance = [sketch.Climate.DrawMaintenance()] };
            sketch.Note("unit maintenance");
        }
    }

    /// <summary>Losing its lines sheds nothing, unless units elsewhere are out too.</summary>
    private static string AddRemoteBus(Sketch sketch, string host, double plantMw)
    {
        Dice dice = sketch.Dice;
        Bus remote = sketch.AddBus("Dam", 0);
        int circuits = dice.Whole(1, 2);
        OutageModel outage = dice.Outage(dice.Between(2e-4, 5e-3));
        Branch[] lines = sketch.AddCircuits(circuits, remote.Id, host, plantMw * dice.OneOf(0.6, 1.05), outage);
        sketch.Safeguards.Add(lines[0].Id);
        sketch.Note($"remote plant behind x{circuits}");
        return remote.Id;
    }
}

using System.Collections.Immutable;
using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>Draws small systems with AC data, in which part of the risk is from voltage alone.</summary>
internal static class AcHiddenRisk
{
    private const string Core = "Core";
    private const int HoursOfLongYear = 8736;

    /// <summary>
    /// The study has the network ac. An even number gives a whole year, which a method may sample in another way than
    /// it does a week or two.
    /// </summary>
    public static HiddenRiskSystem Draw(int number)
    {
        string name = $"hidden-ac-{number}";
        Sketch sketch = new(name, leastRiskMw: 3e-5, mostRiskMw: 3e-3);
        Dice dice = sketch.Dice;
        sketch.AddBus(Core, dice.Between(200, 900));
        bool hasWeakEnd = dice.Chance(0.75);
        if (hasWeakEnd)
            VoltageRisk.AddWeakEnd(sketch, Core);
        if (!hasWeakEnd || dice.Chance(0.25))
            VoltageRisk.AddReactorBus(sketch, Core);
        else if (dice.Chance(0.3))
            Pocket.Add(sketch, new("Town", dice.Between(15, 100)), [Core], mayNest: false);
        if (dice.Chance(0.3))
            Decoys.AddFrequentLoss(sketch, Core);
        MainSupply.Add(sketch, [Core]);

        PowerSystem system = WithTypicalAcData(sketch.ToSystem() with { BaseMva = VoltageRisk.BaseMva });
        if (number % 2 == 0)
        {
            system = system with { WeatherYears = [.. system.WeatherYears.Select(RepeatedForAYear)] };
            sketch.Note("whole year");
        }

        StudySettings settings = new()
        {
            Network = NetworkModel.Ac,
            Seed = number,
            LoadUncertainty = sketch.Climate.LoadUncertainty,
        };
        return new(new(name, system) { Settings = settings }, string.Join("; ", sketch.Features), sketch.Safeguards);
    }

    /// <summary>Fills in whatever AC data a system lacks.</summary>
    public static PowerSystem WithTypicalAcData(PowerSystem system) =>
        system with
        {
            Buses = [.. system.Buses.Select(WithAcData)],
            Generators = [.. system.Generators.Select(WithAcData)],
            Branches = [.. system.Branches.Select(WithAcData)],
        };

    private static Bus WithAcData(Bus bus) =>
        bus with
        {
            Ac = bus.Ac with
            {
                PeakLoadMvar = bus.Ac.PeakLoadMvar ?? 0.2 * bus.PeakLoadMw,
                MinVoltagePu = bus.Ac.MinVoltagePu ?? 0.95,
                MaxVoltagePu = bus.Ac.MaxVoltagePu ?? 1.05,
            },
        };

    private static Generator WithAcData(Generator unit) =>
        unit with
        {
            Reactive = unit.Reactive ?? new(-0.3 * unit.CapacityMw, 0.5 * unit.CapacityMw),
        };

    private static Branch WithAcData(Branch branch) =>
        branch with
        {
            Ac = branch.Ac with
            {
                ResistancePu = branch.Ac.ResistancePu ?? 0.1 * branch.ReactancePu,
                ChargingPu = branch.Ac.ChargingPu ?? 0,
            },
        };

    private static WeatherYear RepeatedForAYear(WeatherYear year)
    {
        return year with
        {
            Series = year.Series.ToImmutableDictionary(series => series.Key, series => Repeated(series.Value)),
        };

        static ImmutableArray<double> Repeated(ImmutableArray<double> values) =>
            [.. Enumerable.Range(0, HoursOfLongYear).Select(hour => values[hour % values.Length])];
    }
}

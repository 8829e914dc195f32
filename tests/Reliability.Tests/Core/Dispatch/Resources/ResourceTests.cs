using Reliability.Core.Model;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.RandomSystems;

namespace Reliability.Tests.Core.Dispatch.Resources;

/// <summary>A perfect 100 MW unit at A serves a load at B, so each case can be worked on paper.</summary>
public sealed class ResourceTests
{
    private static readonly Store Battery = new("S", "B", DischargeMw: 30, ChargeMw: 20, EnergyMwh: 50);

    // 30 of 40 MW in the first hour; the last 20 MWh last two thirds of the second; then it is empty.
    [Fact]
    public Task A_store_is_limited_by_power_and_then_by_energy() =>
        AssertLoss([Battery], [], [140, 140, 110, 100], 3, 10 + 60 - 40 + 10, 1);

    // It draws 20 MW for an hour and keeps half, and the second spare hour has only 4 MW to give: 12 MWh against 20 MW.
    [Fact]
    public Task A_store_charges_from_surplus_and_loses_its_round_trip() =>
        AssertLoss([Battery with { Efficiency = 0.5, InitialCharge = 0 }], [], [50, 96, 120, 100], 0.4, 8, 1);

    // Only 5 MW of the surplus gets past the line, though the unit has 45 to spare.
    [Fact]
    public Task A_store_charges_only_from_surplus_that_can_reach_it() =>
        AssertLoss([Battery with { InitialCharge = 0 }], [], [55, 80, 60], 0.75, 15, 1, lineMw: 60);

    [Fact]
    public Task A_store_behind_a_full_line_is_no_help() =>
        AssertLoss([Battery with { Bus = "A" }], [], [80, 50], 1, 20, 1, lineMw: 60);

    // Had the short store gone first, it would be empty when both are needed.
    [Fact]
    public Task The_longest_duration_discharges_first() =>
        AssertLoss([new("Long", "B", 10, 0, 40), new("Short", "B", 10, 0, 10)], [], [110, 110, 120, 100], 0, 0, 0);

    [Fact]
    public Task Only_time_in_use_counts_when_use_is_split() =>
        AssertLoss([], [new("R", "B", 30, 2.5)], [110, 90, 150, 110, 90], 1.5, 20 + 5, 2);

    [Fact]
    public Task The_first_call_starts_a_continuous_block() =>
        AssertLoss([], [new("R", "B", 30, 2.5) { IsContinuous = true }], [110, 90, 150, 110, 90], 2, 10 + 25 + 10, 1);

    [Fact]
    public Task Hours_return_at_midnight() =>
        AssertLoss(
            [],
            [new("R", "B", 30, 2)],
            [.. Enumerable.Repeat(90.0, 21), 110, 110, 110, 110, 110, 110, 90],
            2,
            20,
            2
        );

    [Theory]
    [InlineData(1, null, 2), InlineData(null, 3, 1), InlineData(1, 1, 3)]
    public Task Calls_are_limited_by_the_day_and_by_the_year(int? perDay, int? perYear, int uncovered)
    {
        double[] day = [110, 110, 90, 110, .. Enumerable.Repeat(90.0, 20)];
        int hours = perYear == 1 ? 4 : uncovered;
        return AssertLoss(
            [],
            [new("R", "B", 30, 24) { CallsPerDay = perDay, CallsPerYear = perYear }],
            [.. day, .. day],
            hours,
            10 * hours,
            uncovered
        );
    }

    [Fact]
    public async Task A_store_that_is_out_gives_nothing()
    {
        PowerSystem system = Feeder([Battery with { EnergyMwh = 1000, Outage = new(30, 10) }], [], [110, 110, 90]);

        StudyResult result = await system.RunAsync(new() { Method = Method.Plain, Years = 20_000 });

        Systems.AssertNear(2 * 0.25, result.Indices.LoleHoursPerYear);
    }

    [Fact]
    public void On_a_copper_plate_one_store_never_raises_eens() => ForSeeds(60, random =>
        {
            PowerSystem system = Create(random, Shape.Meshed, hours: 60);
            StudySettings settings = new()
            {
                Method = Method.Plain,
                Network = NetworkModel.CopperPlate,
                Years = 3,
                Seed = random.Next(),
                Threads = 1,
            };

            Assert.InRange(
                Eens(system with { Stores = [WithResources(system, random).Stores[0]] }),
                0,
                Eens(system) + 1e-6
            );

            double Eens(PowerSystem one) => one.RunAsync(settings).Result.Indices.EensMwhPerYear.Value;
        });

    private static PowerSystem Feeder(Store[] stores, TimeLimited[] limited, double[] loadMw, double lineMw = 1000) =>
        Systems.Of(
            [new("A", 0), new("B", 1)],
            [new("G", "A", 100)],
            [new("L", "A", "B", 0.1) { RatingMw = lineMw }],
            loadMw
        ) with
        {
            Stores = [.. stores],
            TimeLimited = [.. limited],
        };

    private static async Task AssertLoss(
        Store[] stores,
        TimeLimited[] limited,
        double[] loadMw,
        double hours,
        double energyMwh,
        double events,
        double lineMw = 1000
    )
    {
        PowerSystem system = Feeder(stores, limited, loadMw, lineMw);
        bool lineCanBind = lineMw < 100;
        NetworkModel[] networks = lineCanBind ? [NetworkModel.Dc] : [NetworkModel.Dc, NetworkModel.CopperPlate];
        foreach (NetworkModel network in networks)
        {
            StudySettings settings = new()
            {
                Method = Method.Plain,
                Network = network,
                Years = 2,
            };
            AdequacyIndices found = (await system.RunAsync(settings)).Indices;
            Assert.Equal(
                [hours, energyMwh, events],
                [found.LoleHoursPerYear.Value, found.EensMwhPerYear.Value, found.LolfPerYear.Value],
                (a, b) => Math.Abs(a - b) < 1e-6
            );
        }
    }
}

using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Tests.Core.Dispatch.Dc;

namespace Reliability.Tests.Support;

/// <summary>The exact yearly loss of a tiny system, from every state in every hour. It shares no estimator with the product.</summary>
internal static class Enumeration
{
    /// <summary>The loss of each of the grid's places, and last that of the system.</summary>
    public static Loss[] Losses(Grid grid, StateEvaluator evaluator)
    {
        int[] failing =
        [
            .. Enumerable.Range(0, grid.Components.Length).Where(c => grid.Components[c].Outage is not null),
        ];
        Loss[] losses = new Loss[grid.Places + 1];
        foreach (YearKind yearKind in grid.YearKinds)
        {
            double[][][] shed =
            [
                .. Enumerable.Range(0, 1 << failing.Length).Select(state => ShedByHour(yearKind, state)),
            ];
            for (int state = 0; state < shed.Length; state++)
            {
                double chance = failing
                    .Select(
                        (c, bit) =>
                            IsDown(state, bit)
                                ? grid.Components[c].Unavailability
                                : 1 - grid.Components[c].Unavailability
                    )
                    .Aggregate(yearKind.Probability, (a, b) => a * b);
                for (int hour = 0; hour < yearKind.Hours; hour++)
                {
                    foreach (
                        int place in Enumerable.Range(0, losses.Length).Where(place => shed[state][hour][place] > 1e-6)
                    )
                    {
                        // An event ends as often as it begins: at the end of the hour, or by any one switch.
                        double exits = shed[state][(hour + 1) % yearKind.Hours][place] > 1e-6 ? 0 : 1;
                        foreach (
                            (int bit, int c) in failing
                                .Index()
                                .Where(other => shed[state ^ (1 << other.Index)][hour][place] <= 1e-6)
                        )
                            exits +=
                                1
                                / (
                                    IsDown(state, bit)
                                        ? grid.Components[c].Outage!.MttrHours
                                        : grid.Components[c].Outage!.MttfHours
                                );
                        losses[place] += new Loss(1, shed[state][hour][place], exits) * chance;
                    }
                }
            }
        }
        return losses;

        double[][] ShedByHour(YearKind yearKind, int state) =>
            [
                .. Enumerable
                    .Range(0, yearKind.Hours)
                    .Select(hour =>
                    {
                        evaluator.Reset(yearKind);
                        foreach (
                            int c in failing
                                .Where((_, bit) => IsDown(state, bit))
                                .Concat(grid.Scheduled.Where(plan => grid.Components[plan].IsScheduledAt(hour)))
                        )
                            evaluator.Switch(c, isDown: true);
                        if (evaluator.Shed(hour) is not (> 1e-6 and double total))
                            return new double[losses.Length];
                        double[] byBus = EvaluatorPropertyTests.ByBus(grid, evaluator);
                        return [.. byBus, .. grid.Groups.Select(area => area.Buses.Sum(bus => byBus[bus])), total];
                    }),
            ];
    }

    public static void AssertAgrees(Grid grid, Loss[] expected, StudyResult result)
    {
        foreach (
            (int place, AdequacyIndices found) in result
                .Buses.Select(bus => (grid.IndexOfBus(bus.Bus), bus.Indices))
                .Concat(result.Areas.Select((area, i) => (grid.Buses.Length + i, area.Indices)))
                .Append((grid.Places, result.Indices))
        )
        {
            Systems.AssertNear(expected[place].Hours, found.LoleHoursPerYear);
            Systems.AssertNear(expected[place].Hours / grid.HoursPerYear, found.Lolp);
            Systems.AssertNear(expected[place].EnergyMwh, found.EensMwhPerYear);
            Systems.AssertNear(expected[place].EnergyMwh / grid.HoursPerYear, found.EpnsMw);
            Assert.Equal(expected[place].Events, found.LolfPerYear.Value, 4 * found.LolfPerYear.StandardError + 1e-9);
            if (expected[place].Events > 1e-6)
                Assert.Equal(
                    expected[place].Hours / expected[place].Events,
                    found.LoldHours.Value,
                    4 * found.LoldHours.StandardError + 1e-7 * found.LoldHours.Value
                );
        }
    }

    private static bool IsDown(int state, int bit) => (state >> bit & 1) == 1;
}

using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Tests.Support;

/// <summary>
/// The exact yearly loss of a tiny system, from every state in every hour. It shares no estimator with the product.
/// </summary>
internal static class Enumeration
{
    private const double LossThresholdMw = 1e-6;

    /// <summary>The loss of each of the grid's places, and last that of the system.</summary>
    public static Loss[] Losses(Grid grid, StateEvaluator evaluator)
    {
        // A state has one bit for each of these components, which is set while that component is down.
        int[] failing =
        [
            .. Enumerable.Range(0, grid.Components.Length).Where(c => grid.Components[c].Outage is not null),
        ];
        Component[] components = [.. failing.Select(c => grid.Components[c])];
        int[] states = [.. Enumerable.Range(0, 1 << failing.Length)];
        Loss[] losses = new Loss[grid.PlaceCount + 1];
        foreach (YearKind yearKind in grid.YearKinds)
        {
            double[][][] shedMw = [.. states.Select(state => ShedByHour(yearKind, state))];
            foreach (int state in states)
            {
                double chance = yearKind.Probability;
                foreach ((int bit, Component component) in components.Index())
                    chance *= IsDown(state, bit) ? component.Unavailability : 1 - component.Unavailability;
                for (int hour = 0; hour < yearKind.Hours; hour++)
                {
                    for (int place = 0; place < losses.Length; place++)
                        losses[place] += LossInHour(shedMw, components, state, hour, place) * chance;
                }
            }
        }
        return losses;

        double[][] ShedByHour(YearKind yearKind, int state)
        {
            int[] down = [.. failing.Where((_, bit) => IsDown(state, bit))];
            return
            [
                .. Enumerable.Range(0, yearKind.Hours).Select(hour => ShedByPlace(evaluator, yearKind, down, hour)),
            ];
        }
    }

    public static void AssertAgrees(Grid grid, Loss[] expected, StudyResult result)
    {
        foreach (var bus in result.Buses)
            AssertAgrees(grid, expected[grid.IndexOfBus(bus.Bus)], bus.Indices);
        for (int area = 0; area < result.Areas.Count; area++)
            AssertAgrees(grid, expected[grid.Buses.Length + area], result.Areas[area].Indices);
        AssertAgrees(grid, expected[grid.PlaceCount], result.Indices);
    }

    private static void AssertAgrees(Grid grid, Loss expected, AdequacyIndices found)
    {
        Systems.AssertNear(expected.Hours, found.LoleHoursPerYear);
        Systems.AssertNear(expected.Hours / grid.HoursPerYear, found.Lolp);
        Systems.AssertNear(expected.EnergyMwh, found.EensMwhPerYear);
        Systems.AssertNear(expected.EnergyMwh / grid.HoursPerYear, found.EpnsMw);
        Assert.Equal(expected.Events, found.LolfPerYear.Value, 4 * found.LolfPerYear.StandardError + 1e-9);
        if (expected.Events > 1e-6)
        {
            Estimate duration = found.LoldHours;
            double tolerance = 4 * duration.StandardError + 1e-7 * duration.Value;
            Assert.Equal(expected.Hours / expected.Events, duration.Value, tolerance);
        }
    }

    private static double[] ShedByPlace(StateEvaluator evaluator, YearKind yearKind, int[] down, int hour)
    {
        Grid grid = evaluator.State.Grid;
        IEnumerable<int> scheduled = grid.PlannedComponents.Where(plan => grid.Components[plan].IsScheduledAt(hour));
        evaluator.Reset(yearKind);
        foreach (int component in down.Concat(scheduled))
            evaluator.Switch(component, isDown: true);

        double totalMw = evaluator.Shed(hour);
        if (totalMw <= LossThresholdMw)
            return new double[grid.PlaceCount + 1];
        double[] byBus = evaluator.ShedByBus();
        return [.. byBus, .. grid.Groups.Select(area => area.Buses.Sum(bus => byBus[bus])), totalMw];
    }

    /// <summary>The loss of an hour that is spent in one state. The sheds go by state, hour and place.</summary>
    private static Loss LossInHour(double[][][] shedMw, Component[] components, int state, int hour, int place)
    {
        if (!Sheds(state, hour))
            return default;

        // An event ends as often as it begins: at the end of the hour, or by any one switch.
        int nextHour = (hour + 1) % shedMw[state].Length;
        double exits = Sheds(state, nextHour) ? 0 : 1;
        foreach ((int bit, Component component) in components.Index())
        {
            if (!Sheds(state ^ (1 << bit), hour))
                exits += 1 / (IsDown(state, bit) ? component.Outage!.MttrHours : component.Outage!.MttfHours);
        }
        return new Loss(1, shedMw[state][hour][place], exits);

        bool Sheds(int inState, int inHour) => shedMw[inState][inHour][place] > LossThresholdMw;
    }

    private static bool IsDown(int state, int bit) => (state >> bit & 1) == 1;
}

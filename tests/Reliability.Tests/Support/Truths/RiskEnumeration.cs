using System.Numerics;
using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Tests.Support.Truths;

/// <summary>
/// Finds what <see cref="Enumeration"/> does, for far larger systems. It solves each level of outage once in each
/// condition, and takes in rarer and rarer states until the rest cannot matter. It uses the product's evaluators, and
/// none of its estimators.
/// </summary>
/// <remarks>The places are the load buses, and last the system. A set of places is the bits of a number.</remarks>
internal sealed class RiskEnumeration
{
    private const double FirstFloor = 1e-7;
    private const double FloorStep = 3;
    private const int MostPlaces = 64;

    private readonly Grid grid;
    private readonly StateEvaluator evaluator;
    private readonly OutageGroup[] groups;
    private readonly Conditions conditions;
    private readonly int systemPlace;
    private readonly double[] demandMwh;

    // For each state that has been solved, the places that shed in each condition. It is empty if none ever does.
    private readonly Dictionary<int[], ulong[]> shedding = new(ArrayComparer<int>.Instance);

    // By place, over the states that have been solved.
    private readonly double[] hours;
    private readonly double[] energyMwh;
    private readonly double[] events;

    public RiskEnumeration(INetworkModel network)
    {
        grid = network.Grid;
        systemPlace = grid.LoadBuses.Length;
        if (systemPlace >= MostPlaces)
            throw new NotSupportedException($"Enumeration holds fewer than {MostPlaces} load buses.");

        evaluator = network.NewEvaluator();
        groups = OutageGroups.Of(network);
        conditions = new(grid);
        double[] busDemandMwh = [.. grid.LoadBuses.Select(DemandMwh)];
        demandMwh = [.. busDemandMwh, busDemandMwh.Sum()];
        hours = new double[systemPlace + 1];
        energyMwh = new double[systemPlace + 1];
        events = new double[systemPlace + 1];
    }

    public TrueRisk Settle(double tolerance)
    {
        for (double floor = FirstFloor; ; floor /= FloorStep)
        {
            LikelyStates states = new(groups, floor);
            foreach ((int[] levels, double chance) in states.Listed.Where(state => !shedding.ContainsKey(state.Levels)))
            {
                shedding[levels] = AddLosses(states.DownIn(levels), chance);
                AddEventsOnTheHour(shedding[levels], chance);
                AddEventsOfMoves(levels, chance);
            }

            Dictionary<string, TrueIndices> buses = grid
                .LoadBuses.Index()
                .ToDictionary(bus => grid.Buses[bus.Item].Id, bus => IndicesOf(bus.Index, states));
            TrueRisk risk = new(IndicesOf(systemPlace, states), buses);
            bool areBusesSettled = risk.BusesAtRisk().All(bus => buses[bus].AreSettledTo(tolerance));
            if (risk.System.AreSettledTo(tolerance) && areBusesSettled)
                return risk;
        }
    }

    private static void AddTo(double[] totals, ulong places, double amount)
    {
        for (ulong rest = places; rest != 0; rest &= rest - 1)
            totals[BitOperations.TrailingZeroCount(rest)] += amount;
    }

    /// <summary>Returns the places that shed in each condition, or nothing if the state serves all.</summary>
    private ulong[] AddLosses(int[] down, double chance)
    {
        ulong[]? places = null;
        foreach ((int condition, double shedMw) in conditions.Losses(evaluator, down))
        {
            double lossHours = chance * conditions.HoursPerYear[condition];
            places ??= new ulong[conditions.Count];
            places[condition] = 1UL << systemPlace;
            energyMwh[systemPlace] += lossHours * shedMw;
            foreach ((int bus, double mw) in evaluator.Split())
            {
                int place = Array.IndexOf(grid.LoadBuses, bus);
                energyMwh[place] += lossHours * mw;
                if (mw > StateEvaluator.LossThresholdMw)
                    places[condition] |= 1UL << place;
            }
            AddTo(hours, places[condition], lossHours);
        }
        return places ?? [];
    }

    /// <summary>An event ends as often as one begins. These end because the next hour is served.</summary>
    private void AddEventsOnTheHour(ulong[] places, double chance)
    {
        if (places.Length == 0)
            return;
        foreach (((int from, int to), double timesPerYear) in conditions.Successions)
            AddTo(events, places[from] & ~places[to], chance * timesPerYear);
    }

    /// <summary>
    /// The moves between a new state and those that were solved before it. They are as frequent one way as the other,
    /// so a place that sheds in just one of two states has one event for each move out of the new one.
    /// </summary>
    private void AddEventsOfMoves(int[] levels, double chance)
    {
        ulong[] here = shedding[levels];
        int[] neighbour = [.. levels];
        foreach ((int index, OutageGroup group) in groups.Index())
        {
            for (int level = 0; level < group.Levels.Length; level++)
            {
                neighbour[index] = level;
                double movesPerHour = chance * group.Rate(levels[index], level);
                if (movesPerHour > 0 && shedding.TryGetValue(neighbour, out ulong[]? there))
                    AddEventsWhereUnlike(here, there, movesPerHour);
            }
            neighbour[index] = levels[index];
        }
    }

    private void AddEventsWhereUnlike(ulong[] here, ulong[] there, double movesPerHour)
    {
        for (int condition = 0; condition < Math.Max(here.Length, there.Length); condition++)
        {
            ulong unlike = PlacesIn(here, condition) ^ PlacesIn(there, condition);
            AddTo(events, unlike, movesPerHour * conditions.HoursPerYear[condition]);
        }

        static ulong PlacesIn(ulong[] places, int condition) => places.Length == 0 ? 0 : places[condition];
    }

    /// <summary>
    /// At worst, the unlisted states shed all load. A move to or from one of them and the move back end at most one
    /// event between them, and so does each change of condition within one.
    /// </summary>
    private TrueIndices IndicesOf(int place, LikelyStates states)
    {
        double unlistedEvents =
            states.UnlistedMovesPerHour * grid.HoursPerYear + states.UnlistedChance * conditions.ChangesPerYear;
        return new(
            Lole: new(hours[place], hours[place] + states.UnlistedChance * grid.HoursPerYear),
            Eens: new(energyMwh[place], energyMwh[place] + states.UnlistedChance * demandMwh[place]),
            Lolf: new(events[place], events[place] + unlistedEvents)
        );
    }

    private double DemandMwh(int bus) =>
        grid.YearKinds.Sum(kind =>
            kind.Probability
            * kind.LoadFactor
            * kind.Weather.Series[grid.LoadSeries[bus]].Sum(pu => Math.Max(0, grid.PeakLoadMw[bus] * pu))
        );
}

using Reliability.Core.Operating;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Core.Operating;

/// <summary>Holds each shortcut to its definition, on small random systems.</summary>
public sealed class EnumerationTests
{
    private const int Cases = 150;

    [Fact]
    public void The_three_risks_are_sums_over_the_sets_that_fail() => Assert.All(Enumerable.Range(0, Cases), seed =>
        {
            UnitSchedule schedule = RandomSchedule(seed);
            OperatingUnit[] units = schedule.Units;
            double[] outputMw = schedule.OutputMw;
            RiskRules rules = schedule.Rules;
            double[] responseMw = [.. units.Zip(outputMw, ResponseMw)];
            double[] chances = [.. units.Select(unit => rules.Chance(unit.Outage))];
            double[] briefChances = [.. units.Select(unit => rules.Chance(unit.Outage, rules.ResponseMinutes / 60))];
            double pickUpMw = 10 * (seed % 5);

            double cgrr = Enumerate(chances, isOut => InWind(ResponseLeftMw(isOut), Sum(isOut, i => outputMw[i])));
            double commitmentRisk = Enumerate(chances, isOut => InWind(CapacityLeftMw(isOut), outputMw.Sum()));
            double responseRisk = Enumerate(briefChances, isOut => Lacks(ResponseLeftMw(isOut), pickUpMw) ? 1 : 0);

            AssertSame(cgrr, schedule.Cgrr.Value);
            AssertSame(schedule.Cgrr.Value, Enumerable.Range(0, units.Length + 1).Sum(schedule.CgrrOfOrder));
            AssertSame(commitmentRisk, schedule.UnitCommitmentRisk().Value);
            AssertSame(responseRisk, schedule.ResponseRisk(pickUpMw)[0].Value);

            double ResponseMw(OperatingUnit unit, double mw) =>
                Math.Min(unit.RampMwPerMinute * rules.ResponseMinutes, unit.MaxMw - mw);

            double ResponseLeftMw(Func<int, bool> isOut) => Sum(i => !isOut(i), i => responseMw[i]);

            double CapacityLeftMw(Func<int, bool> isOut) => Sum(i => !isOut(i), i => units[i].MaxMw);

            double Sum(Func<int, bool> isCounted, Func<int, double> mw) =>
                Enumerable.Range(0, units.Length).Where(isCounted).Sum(mw);

            bool Lacks(double haveMw, double needMw) =>
                Math.Abs(haveMw - needMw) < 1e-6 ? rules.TieFails : haveMw < needMw;

            double InWind(double haveMw, double needMw) =>
                schedule
                    .Wind.States.Where(state => Lacks(haveMw, needMw + state.Drop * schedule.Wind.OutputMw))
                    .Sum(state => state.Probability);
        });

    [Fact]
    public void No_move_between_two_units_makes_an_economic_dispatch_cheaper() =>
        Assert.All(Enumerable.Range(0, Cases), seed =>
        {
            Random random = new(seed);
            OperatingUnit[] units = Fleets.Random(random, 1 + seed % 9, isRound: seed % 2 == 0);
            double loadMw = double.Lerp(
                units.Sum(unit => unit.MinMw),
                units.Sum(unit => unit.MaxMw),
                Math.Clamp(1.2 * random.NextDouble() - 0.1, 0, 1)
            );

            (OperatingUnit Unit, double Mw)[] dispatch = [.. units.Zip(EconomicDispatch.Of(units, loadMw)!)];

            Assert.Equal(loadMw, dispatch.Sum(one => one.Mw), 1e-9);
            Assert.All(dispatch, one => Assert.InRange(one.Mw, one.Unit.MinMw - 1e-9, one.Unit.MaxMw + 1e-9));
            foreach ((OperatingUnit unit, double mw) in dispatch.Where(one => one.Mw > one.Unit.MinMw + 1e-9))
            {
                double saving = unit.Cost!.IncrementalAt(mw);
                Assert.All(dispatch.Where(one => one.Mw < one.Unit.MaxMw - 1e-9), up =>
                    Assert.True(saving <= up.Unit.Cost!.IncrementalAt(up.Mw) + 1e-9)
                );
            }
        });

    [Fact]
    public void Each_rule_commits_the_fewest_units_that_meet_it() => Assert.All(Enumerable.Range(0, Cases), seed =>
        {
            Random random = new(seed);
            OperatingUnit[] units = Fleets.Random(random, 1 + seed % 9, isRound: seed % 2 == 0);
            double loadMw = 10 * random.Next(1, 3 * units.Length + 1);
            double limit = Math.Pow(10, -random.Next(1, 5));
            RiskRules rules = new();

            UnitScheduler scheduler = new(units, rules);

            Assert.Equal(Fewest(CoversLargestUnit), scheduler.CommitForLargestUnit(loadMw));
            Assert.Equal(Fewest(MeetsLimit), scheduler.CommitForRisk(limit, loadMw, WindDisturbance.None));

            int? Fewest(Func<OperatingUnit[], bool> isEnough) =>
                Enumerable.Range(1, units.Length).Where(count => isEnough(units[..count])).Min(count => (int?)count);

            bool CoversLargestUnit(OperatingUnit[] some) =>
                some.Sum(unit => unit.MaxMw) - loadMw >= some.Max(unit => unit.MaxMw);

            bool MeetsLimit(OperatingUnit[] some)
            {
                double[] chances = [.. some.Select(unit => rules.Chance(unit.Outage))];
                double CapacityLeftMw(Func<int, bool> isOut) => some.Where((_, i) => !isOut(i)).Sum(unit => unit.MaxMw);
                return Enumerate(chances, isOut => CapacityLeftMw(isOut) <= loadMw ? 1 : 0) < limit;
            }
        });

    [Fact]
    public void A_redispatch_keeps_the_load_and_the_limits_and_pays_more_for_less_risk()
    {
        (UnitSchedule Start, UnitSchedule Half, UnitSchedule Whole)[] moved =
        [
            .. from start in Enumerable.Range(0, Cases).Select(RandomSchedule)
            let whole = Redispatch.Towards(0, start)
            where whole is not null && whole.Cgrr.Value < 0.99 * start.Cgrr.Value
            select (start, Redispatch.Towards((start.Cgrr.Value + whole.Cgrr.Value) / 2, start)!, whole),
        ];

        Assert.True(moved.Count(one => one.Half.MarginMw < one.Whole.MarginMw) > 10);
        Assert.All(moved, one =>
        {
            Assert.Equal(one.Start.OutputMw.Sum(), one.Whole.OutputMw.Sum(), 1e-9);
            Assert.All(one.Whole.Units, (unit, i) =>
                Assert.InRange(one.Whole.OutputMw[i], unit.MinMw - 1e-9, unit.MaxMw + 1e-9)
            );
            Assert.InRange(
                one.Half.Cgrr.Value,
                one.Whole.Cgrr.Value * (1 - 1e-12),
                (one.Start.Cgrr.Value + one.Whole.Cgrr.Value) / 2
            );
            Assert.InRange(
                one.Half.CostPerHour!.Value,
                one.Start.CostPerHour!.Value - 1e-9,
                one.Whole.CostPerHour!.Value + 1e-9
            );
        });
    }

    [Fact]
    public void A_table_too_long_to_list_encloses_the_exact_risk()
    {
        const double Arithmetic = 1e-12;
        List<double> bounds = [];
        foreach (Random random in Enumerable.Range(0, 10).Select(seed => new Random(seed)))
        {
            Trip DrawTrip() => new(10 + 90 * random.NextDouble(), 0.2 * random.NextDouble());
            Trip[] trips = [.. Enumerable.Range(0, 14).Select(_ => DrawTrip())];
            double exact = Enumerate([.. trips.Select(trip => trip.Chance)], isOut =>
                trips.Where((_, i) => isOut(i)).Sum(trip => trip.Mw) >= 300 ? 1 : 0
            );

            BoundedRisk risk = new TripTable(trips, 350, mostListed: 20).AtLeast(300);

            Assert.Equal(exact, risk.Value, risk.ErrorBound + Arithmetic * exact);
            bounds.Add(risk.ErrorBound / exact);
        }
        Assert.InRange(bounds.Max(), 1000 * Arithmetic, 0.01);
    }

    [Theory]
    [InlineData(true), InlineData(false)]
    public void Simulation_finds_the_exact_risk_with_honest_errors(bool isTilted)
    {
        double[] scores =
        [
            .. from seed in Enumerable.Range(0, Cases)
            let job = new TripSimulation(RandomSchedule(seed), reRamps: false, isTilted, (ulong)seed)
            let trials = job.Run(0, 5000)
            where trials.Failures is >= 100 and <= 4900
            select (trials.Risk.Value - job.Schedule.Cgrr.Value) / trials.Risk.StandardError,
        ];

        Assert.True(scores.Length > 30);
        Assert.All(scores, score => Assert.InRange(score, -4, 4));
        Assert.Equal(1, scores.Average(score => score * score), 4 * Math.Sqrt(2.0 / scores.Length));
    }

    [Fact]
    public void Survivors_that_ramp_again_cover_a_second_trip_if_they_have_the_headroom()
    {
        // C adds 10 MW at a time. It can replace 8 MW and 9.5 MW in turn with 30 MW of headroom, but not with 17 MW,
        // and never 11 MW.
        double aTrips = 1 - Math.Exp(-1 / 2.0);
        double bTrips = 1 - Math.Exp(-1 / 3.0);

        Systems.AssertNear(aTrips * bTrips, Simulate(8, 30, reRamps: false));
        Systems.AssertNear(aTrips * bTrips, Simulate(8, 17, reRamps: true));
        Systems.AssertNear(aTrips, Simulate(11, 30, reRamps: true));
        Assert.True(Simulate(8, 30, reRamps: true) is { Value: 0, UpperBound: > 0 });

        static Estimate Simulate(double aMw, double headroomMw, bool reRamps)
        {
            OperatingUnit[] units =
            [
                new("A", 0, aMw, 0, new(2, 1)),
                new("B", 0, 9.5, 0, new(3, 1)),
                new("C", 0, headroomMw, 1, null),
            ];
            UnitSchedule schedule = new(units, [aMw, 9.5, 0], WindDisturbance.None, new());
            return new TripSimulation(schedule, reRamps, true, 1).Run(0, 50_000).Risk;
        }
    }

    private static void AssertSame(double expected, double found) => Assert.Equal(expected, found, 1e-12 * expected);

    private static UnitSchedule RandomSchedule(int seed)
    {
        Random random = new(seed);
        OperatingUnit[] units = Fleets.Random(random, 1 + seed % 10, isRound: seed % 4 < 2);
        RiskRules rules = new()
        {
            TieFails = random.Next(2) == 0,
            LeadHours = random.Next(1, 4),
            ResponseMinutes = 5 * random.Next(1, 4),
            ReplacementRate = (ReplacementRate)random.Next(3),
        };
        WindDisturbance wind =
            seed % 3 == 0 ? WindDisturbance.Even(20 * random.Next(1, 4), [0.9, 0.07, 0.03]) : WindDisturbance.None;
        double loadMw = Math.Ceiling(
            double.Lerp(units.Sum(unit => unit.MinMw), units.Sum(unit => unit.MaxMw), 0.8 * random.NextDouble())
        );
        return new(units, EconomicDispatch.Of(units, loadMw)!, wind, rules);
    }
}

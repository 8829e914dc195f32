using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Studies.Running;
using Reliability.Tests.Support;
using static Reliability.Tests.Support.Fleets;

namespace Reliability.Tests.Core.Operating;

/// <summary>Holds each shortcut to its definition, on small random systems.</summary>
public class EnumerationTests
{
    private const int Cases = 150;

    [Fact]
    public void The_three_risks_are_sums_over_the_sets_that_fail() => Assert.All(Enumerable.Range(0, Cases), seed =>
        {
            Schedule schedule = RandomSchedule(seed);
            (OperatingUnit[] units, double[] outputMw, RiskRules rules) = (
                schedule.Units,
                schedule.OutputMw,
                schedule.Rules
            );
            double[] responseMw =
            [
                .. units.Select(
                    (unit, i) => Math.Min(unit.RampMwPerMinute * rules.ResponseMinutes, unit.MaxMw - outputMw[i])
                ),
            ];
            double[] chances = [.. units.Select(unit => rules.Chance(unit.Trips))];
            double pickUpMw = 10 * (seed % 5);

            double Sum(Func<int, bool> isCounted, Func<int, double> mw) =>
                Enumerable.Range(0, units.Length).Where(isCounted).Sum(mw);
            bool Lacks(double haveMw, double needMw) =>
                Math.Abs(haveMw - needMw) < 1e-6 ? rules.TieFails : haveMw < needMw;
            double InWind(double haveMw, double needMw) =>
                schedule
                    .Wind.States.Where(state => Lacks(haveMw, needMw + state.Drop * schedule.Wind.OutputMw))
                    .Sum(state => state.Probability);

            AssertSame(
                Enumerate(chances, isOut =>
                    InWind(Sum(i => !isOut(i), i => responseMw[i]), Sum(isOut, i => outputMw[i]))
                ),
                schedule.Cgrr.Value
            );
            AssertSame(schedule.Cgrr.Value, Enumerable.Range(0, units.Length + 1).Sum(schedule.CgrrOfOrder));
            AssertSame(
                Enumerate(chances, isOut => InWind(Sum(i => !isOut(i), i => units[i].MaxMw), outputMw.Sum())),
                schedule.UnitCommitmentRisk().Value
            );
            AssertSame(
                Enumerate([.. units.Select(unit => rules.Chance(unit.Trips, rules.ResponseMinutes / 60))], isOut =>
                    Lacks(Sum(i => !isOut(i), i => responseMw[i]), pickUpMw) ? 1 : 0
                ),
                schedule.ResponseRisk(pickUpMw)[0].Value
            );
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
            Assert.All(
                from down in dispatch
                where down.Mw > down.Unit.MinMw + 1e-9
                from up in dispatch
                where up.Mw < up.Unit.MaxMw - 1e-9
                select (down, up),
                move =>
                    Assert.True(
                        move.down.Unit.Cost!.IncrementalAt(move.down.Mw)
                            <= move.up.Unit.Cost!.IncrementalAt(move.up.Mw) + 1e-9
                    )
            );
        });

    [Fact]
    public void Each_rule_commits_the_fewest_units_that_meet_it() => Assert.All(Enumerable.Range(0, Cases), seed =>
        {
            Random random = new(seed);
            OperatingUnit[] units = Fleets.Random(random, 1 + seed % 9, isRound: seed % 2 == 0);
            (double loadMw, double limit, RiskRules rules) = (
                10 * random.Next(1, 3 * units.Length + 1),
                Math.Pow(10, -random.Next(1, 5)),
                new()
            );
            int? Fewest(Func<OperatingUnit[], bool> isEnough) =>
                Enumerable.Range(1, units.Length).Where(count => isEnough(units[..count])).Min(count => (int?)count);

            Scheduler scheduler = new(units, rules);

            Assert.Equal(
                Fewest(some => some.Sum(unit => unit.MaxMw) - loadMw >= some.Max(unit => unit.MaxMw)),
                scheduler.CommitForLargestUnit(loadMw)
            );
            Assert.Equal(
                Fewest(some =>
                    Enumerate([.. some.Select(unit => rules.Chance(unit.Trips))], isOut =>
                        some.Where((_, i) => !isOut(i)).Sum(unit => unit.MaxMw) <= loadMw ? 1 : 0
                    ) < limit
                ),
                scheduler.CommitForRisk(limit, loadMw, WindDisturbance.None)
            );
        });

    [Fact]
    public void A_redispatch_keeps_the_load_and_the_limits_and_pays_more_for_less_risk()
    {
        (Schedule Start, Schedule Half, Schedule Whole)[] moved =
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
            Trip[] trips =
            [
                .. Enumerable
                    .Range(0, 14)
                    .Select(_ => new Trip(10 + 90 * random.NextDouble(), 0.2 * random.NextDouble())),
            ];
            double exact = Enumerate([.. trips.Select(trip => trip.Chance)], isOut =>
                trips.Where((_, i) => isOut(i)).Sum(trip => trip.Mw) >= 300 ? 1 : 0
            );

            Risk risk = new TripTable(trips, 350, mostListed: 20).AtLeast(300);

            Assert.Equal(exact, risk.Value, risk.ErrorBound + Arithmetic * exact);
            bounds.Add(risk.ErrorBound / exact);
        }
        Assert.InRange(bounds.Max(), 1000 * Arithmetic, 0.01);
    }

    [Fact]
    public void Outage_sets_can_be_entered_anywhere()
    {
        OutageSets sets = new(new double[7], 3);
        string[] all = [.. sets.From(0).Select(set => string.Concat(set))];

        Assert.Equal(
            from a in Enumerable.Range(0, 7)
            from b in Enumerable.Range(0, a)
            from c in Enumerable.Range(0, b)
            select $"{c}{b}{a}",
            all
        );
        Assert.All(all, (_, first) => Assert.Equal(all[first..], sets.From(first).Select(set => string.Concat(set))));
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
        // C adds 10 MW at a time. It can replace 8 MW and 9.5 MW in turn with 30 MW of headroom, but not with 17 MW, and never 11 MW.
        (double a, double b) = (1 - Math.Exp(-1 / 2.0), 1 - Math.Exp(-1 / 3.0));
        Estimate Simulate(double aMw, double headroomMw, bool reRamps) =>
            new TripSimulation(
                new(
                    [new("A", 0, aMw, 0, new(2, 1)), new("B", 0, 9.5, 0, new(3, 1)), new("C", 0, headroomMw, 1, null)],
                    [aMw, 9.5, 0],
                    WindDisturbance.None,
                    new()
                ),
                reRamps,
                true,
                1
            )
                .Run(0, 50_000)
                .Risk;

        Systems.AssertNear(a * b, Simulate(8, 30, reRamps: false));
        Systems.AssertNear(a * b, Simulate(8, 17, reRamps: true));
        Systems.AssertNear(a, Simulate(11, 30, reRamps: true));
        Assert.True(Simulate(8, 30, reRamps: true) is { Value: 0, UpperBound: > 0 });
    }

    [Fact]
    public async Task The_security_function_is_the_sum_over_the_sets_in_which_the_plain_solver_sheds()
    {
        List<double> byNetwork = [];
        foreach (int seed in Enumerable.Range(0, 8))
        {
            Random random = new(seed);
            OperatingUnit[] units = Fleets.Random(random, 4, isRound: false);
            double loadMw = 0.5 * units.Sum(unit => unit.MaxMw);
            Study study = new(
                "ring",
                Systems.Of(
                    [new("0", 0), new("1", 0.3 * loadMw), new("2", 0.7 * loadMw)],
                    [
                        .. units.Select(unit => new Generator(unit.Id, $"{random.Next(3)}", unit.MaxMw)
                        {
                            Outage = unit.Trips,
                            Operating = new()
                            {
                                Priority = 1,
                                RampMwPerMinute = 1,
                                Cost = unit.Cost,
                            },
                        }),
                    ],
                    [
                        .. Enumerable
                            .Range(0, 3)
                            .Select(i => new Branch($"L{i}", $"{i}", $"{(i + 1) % 3}", 0.1 + i)
                            {
                                RatingMw = loadMw * (0.3 + random.NextDouble()),
                                Outage = new(50 + 50 * i, 10),
                            }),
                    ]
                )
            );
            double[] chances =
            [
                .. units.Select(unit => 1 / unit.Trips?.MttfHours ?? 0),
                1 / 50.0,
                1 / 100.0,
                1 / 150.0,
            ];
            double exact = Enumerate(chances, isOut =>
                StateStudy
                    .Solve(
                        study,
                        [
                            new(
                                1,
                                [.. units.Where((_, i) => isOut(i)).Select(unit => unit.Id)],
                                [.. Enumerable.Range(0, 3).Where(i => isOut(4 + i)).Select(i => $"L{i}")]
                            ),
                        ],
                        plain: true
                    )[0]
                    .Mw > 0
                    ? 1
                    : 0
            );
            StudySettings settings = new()
            {
                Load = loadMw,
                Units = 4,
                Security = true,
            };

            OperatingHour whole = await study.HourAsync(settings with { MaxOrder = 7 });
            ProvenRange cut = (await study.HourAsync(settings with { MaxOrder = 1 })).Security!.Risk;

            AssertSame(exact, whole.Security!.Risk.High);
            AssertSame(exact, whole.Security.ByNetwork + whole.UnitCommitmentRisk);
            Assert.InRange(exact, cut.Low * (1 - 1e-12), cut.High * (1 + 1e-12));
            byNetwork.Add(whole.Security.ByNetwork);
        }
        Assert.Contains(byNetwork, part => part is > 0 and < 0.1);
    }

    private static void AssertSame(double expected, double found) => Assert.Equal(expected, found, 1e-12 * expected);

    private static Schedule RandomSchedule(int seed)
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

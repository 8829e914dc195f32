using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Running;

public class EventLimitTests
{
    private static readonly double[] TwoDays = [.. Enumerable.Repeat(1.0, 48)];

    // Each of the 400 units fails and is repaired 500 times an hour.
    private static readonly PowerSystem Flickering = Systems.Of(
        [new("A", 190)],
        [
            new("G", "A", 1) { Outage = new(0.001, 0.001), Count = 400 },
            new("Wind", "A", 1) { Series = Bus.DefaultSeries },
        ],
        [],
        TwoDays
    );

    private static readonly Dictionary<string, StudySettings> WithHistories = new()
    {
        ["plain"] = new() { Method = Method.Plain },
        ["control variate"] = new() { Method = Method.ControlVariate },
        ["cross-entropy"] = new() { Method = Method.CrossEntropy },
        ["fixed years"] = new() { Years = 10 },
        ["search"] = new()
        {
            Method = Method.Plain,
            Measure = Measure.Elcc,
            Resources = "Wind",
        },
        ["diagnosis"] = new() { Method = Method.StateSampling, Diagnose = true },
        ["curtailment"] = new() { Curtailment = true },
        ["state filter"] = new() { StateFilter = true },
    };

    public static TheoryData<string> StudiesWithHistories => [.. WithHistories.Keys];

    [Theory]
    [MemberData(nameof(StudiesWithHistories))]
    public async Task Too_many_events_are_refused_by_name(string study)
    {
        var failure = await Assert.ThrowsAsync<InvalidStudyException>(() => Flickering.RunAsync(WithHistories[study]));

        Assert.Contains("unit G: 19.2 million events a year", failure.Message, StringComparison.Ordinal);
    }

    [Fact]
    public async Task What_draws_no_history_still_answers()
    {
        StudyResult exact = await Flickering.RunAsync(new());
        StudyResult sampled = await Flickering.RunAsync(
            new()
            {
                Method = Method.StateSampling,
                CrossEntropy = false,
                Years = 40,
            }
        );

        Assert.Equal(Method.Exact, exact.Method);
        Systems.AssertNear(exact.Indices.Lolp.Value, sampled.Indices.Lolp);
    }

    [Fact]
    public async Task A_tiny_repair_time_with_a_usual_outage_rate_is_refused_with_exit_code_2()
    {
        const string Header = "id,from,to,x_pu,rating_mva,forced_outage_rate,mttr_h";
        using StudyFolder folder = new();
        folder
            .With("branches.csv", $"{Header}\nL1,A,B,0.1,60,0.2,0.001\nL2,A,B,0.1,60,0.4,0.001\n")
            .With(
                "load.csv",
                $"hour,load_pu\n{string.Concat(Enumerable.Range(1, 8760).Select(hour => $"{hour},1\n"))}"
            );

        Outcome run = await Tool.RunAsync("run", folder.Folder);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains("branch L2: 7 million events a year", run.Error, StringComparison.Ordinal);
    }

    [Fact]
    public void A_sweep_is_refused_before_its_first_scenario()
    {
        using StudyFolder folder = new();
        folder
            .With("generators.csv", "id,bus,capacity_mw,mttf_h,mttr_h,count\nG,A,1,0.009,0.001,9000\n")
            .With("study.json", """{"formatVersion": 1, "sweep": {"outageScale": [1, 2]}}""");

        Assert.Contains("10.8 million events a year", Assert.Single(folder.Problems()), StringComparison.Ordinal);
    }

    [Fact]
    public void No_tilt_takes_a_year_past_the_limit() => RandomSystems.ForSeeds(20, random =>
        {
            OutageModel quickRepair = new(MttfHours: 1000, MttrHours: Math.Pow(10, -3 + 2 * random.NextDouble()));
            Generator farm = new("G", "A", 1) { Outage = quickRepair, Count = 400 };
            Grid grid = new(Systems.Of([new("A", 390)], [farm], [], [.. Enumerable.Repeat(1.0, 8760)]));
            double wanted = 0.1 * random.NextDouble();

            Tilt tilt = new(grid, grid.Components.Select(_ => wanted));

            double eventsPerShareDown = 2 * 8760 / quickRepair.MttrHours;
            double expected = Math.Min(EventLimit.MostPerYear, 400 * wanted * eventsPerShareDown);
            Assert.Equal(expected, tilt.Unavailabilities.Sum() * eventsPerShareDown, 1e-6 * expected);
        });
}

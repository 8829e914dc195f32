using System.Text.Json;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Studies.Running;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Running;

public sealed class RunnerTests
{
    [Theory]
    [
        InlineData(Method.Plain, 1),
        InlineData(Method.CrossEntropy, 1),
        InlineData(Method.Auto, 1),
        InlineData(Method.Auto, 0.6)
    ]
    public async Task Threads_change_no_digit(Method method, double loadScale)
    {
        StudySettings settings = new()
        {
            Method = method,
            LoadScale = loadScale,
            Cov = 0.06,
        };

        StudyResult one = await Systems.Named("rts79", settings with { Threads = 1 }).RunAsync();
        StudyResult many = await Systems.Named("rts79", settings with { Threads = 7 }).RunAsync();

        Assert.Equal(JsonSerializer.Serialize(one), JsonSerializer.Serialize(many));
    }

    [Fact, LongCheck]
    public void Shuffling_rows_changes_nothing() => RandomSystems.ForSeeds(12, random =>
        {
            var system = RandomSystems.Create(random, (RandomSystems.Shape)random.Next(4), hours: 24);
            StudySettings settings = new()
            {
                Method = random.Next(4) == 0 ? Method.CrossEntropy : Method.ControlVariate,
                Years = 60,
            };

            Assert.Equal(
                Text(system.RunAsync(settings).Result),
                Text(RandomSystems.Shuffle(system, random).RunAsync(settings).Result)
            );

            static string Text(StudyResult result) =>
                JsonSerializer.Serialize(
                    result with
                    {
                        Buses = [.. result.Buses.OrderBy(bus => bus.Bus, StringComparer.Ordinal)],
                    }
                );
        });

    [Fact]
    public void A_year_does_not_depend_on_the_years_before_it_in_its_block()
    {
        Grid grid = new(Systems.Named("rts79", new() { LoadScale = 2, CapacityScale = 2 }).Scaled());
        YearsJob job = new(new(new DcNetwork(grid), seed: 1), SequentialYears.Plain(grid));

        YearsTally together = job.Run(0, 30);
        YearsTally apart = job.Run(0, 0);
        for (int year = 0; year < 30; year++)
            apart.Merge(job.Run(year, 1));

        Assert.Equal(together.Counts, apart.Counts);
        Assert.Equal(together.Sums(0).ToArray(), apart.Sums(0).ToArray());
    }

    [Fact]
    public async Task The_seed_changes_the_sample()
    {
        StudyResult first = await Systems.Named("rbts", new() { Years = 200 }).RunAsync();
        StudyResult second = await Systems.Named("rbts", new() { Years = 200, Seed = 2 }).RunAsync();

        Assert.NotEqual(first.Indices.EensMwhPerYear, second.Indices.EensMwhPerYear);
        Assert.Equal(first.InputHash, second.InputHash);
    }

    [Theory]
    [
        InlineData(Method.Plain, 1),
        InlineData(Method.CrossEntropy, 7),
        InlineData(Method.CrossEntropy, 53),
        InlineData(Method.Auto, 12_345)
    ]
    public async Task A_fixed_number_of_years_is_run_exactly(Method method, int years)
    {
        StudySettings settings = new()
        {
            Method = method,
            Years = years,
            MaxYears = 5,
        };

        Assert.Equal(years, (await Systems.Named("rbts", settings).RunAsync()).Years);
    }

    [Fact]
    public async Task Stopping_gives_the_result_so_far()
    {
        using CancellationTokenSource stop = new();
        Study study = Systems.Named("rts79", new() { Method = Method.Plain, Cov = 1e-4 });

        StudyResult result = await StudyRunner.RunAsync(study, new StopAfter(2000, stop), stop.Token);

        Assert.False(result.Converged);
        Assert.InRange(result.Years, 2000, 500_000);
        Assert.Contains("stopped", Assert.Single(result.Warnings), StringComparison.Ordinal);
        StudyResult asLong = await study.RunAsync(study.Settings with { Years = result.Years });
        Assert.Equal(asLong.Indices.Lolp.Value, result.Indices.Lolp.Value, 1e-14);
    }

    [Theory]
    [InlineData(Method.Auto), InlineData(Method.CrossEntropy)]
    public Task Stopping_before_any_year_gives_no_result(Method method) =>
        Assert.ThrowsAsync<OperationCanceledException>(() =>
            StudyRunner.RunAsync(Systems.Named("rbts", new() { Method = method }), null, new(canceled: true))
        );

    [Fact]
    public async Task A_time_limit_that_is_not_reached_changes_nothing()
    {
        StudyResult limited = await Systems.Named("rbts", new() { MaxTime = 1e6 }).RunAsync();

        Assert.Null(limited.StoppedBy);
        Assert.Equal((await Systems.Named("rbts").RunAsync()).Indices, limited.Indices);
    }

    [Fact]
    public async Task Bad_settings_are_all_reported()
    {
        StudySettings settings = new()
        {
            Method = Method.Exact,
            Cov = 2,
            OutageScale = 9,
            LoadScale = double.NaN,
        };

        Study study = Systems.Named("rts79", settings);

        InvalidStudyException failure = await Assert.ThrowsAsync<InvalidStudyException>(study.RunAsync);

        Assert.Equal(
            ["setting method", "setting cov", "setting loadScale", "setting outageScale"],
            failure.Problems.Select(problem => problem.Cause.Split(':')[0])
        );
    }

    private sealed class StopAfter(int years, CancellationTokenSource stop) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value)
        {
            if (value.Years >= years)
                stop.Cancel();
        }
    }
}

using Microsoft.Extensions.Time.Testing;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Core.Work;
using Reliability.Studies.Execution;
using Reliability.Tests.Support;

namespace Reliability.Tests.Studies.Execution;

/// <summary>Time passes here only when a test moves its clock.</summary>
public class StoppingTests
{
    private const double LimitSeconds = 10;

    // Items of this much work make blocks of ten.
    private const double WorkPerItem = 2e5;

    private static readonly TimeSpan Limit = TimeSpan.FromSeconds(LimitSeconds);
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(StopClock.GraceSeconds + 0.001);
    private static readonly TimeSpan PastGrace = Limit + Grace;

    private readonly FakeTimeProvider time = new();

    [Fact]
    public void Training_has_half_the_time_and_a_first_result_a_little_more_than_all()
    {
        using StopClock clock = NewClock();
        Assert.Equal((false, false, false, null), StateOf(clock));

        time.Advance(Limit / 2);
        Assert.Equal((true, false, false, null), StateOf(clock));

        time.Advance(Limit / 2);
        Assert.Equal((true, true, false, StopCause.MaxTime), StateOf(clock));

        time.Advance(Grace);
        Assert.Equal((true, true, true, StopCause.MaxTime), StateOf(clock));
    }

    [Fact]
    public void The_shortest_limit_still_leaves_a_small_study_time_for_a_result()
    {
        using StopClock clock = new(maxSeconds: 1e-6, CancellationToken.None, time, spentSeconds: 0.5);

        time.Advance(TimeSpan.FromSeconds(1));
        Assert.Equal((true, true, false, StopCause.MaxTime), StateOf(clock));

        time.Advance(TimeSpan.FromSeconds(0.2));
        Assert.True(clock.Overdue.IsCancellationRequested);
    }

    [Theory]
    [InlineData(null), InlineData(1e8)]
    public void The_user_stops_a_study_whatever_its_limit(double? seconds)
    {
        using CancellationTokenSource user = new();
        using StopClock clock = new(seconds, user.Token, time);

        user.Cancel();
        Assert.Equal((true, true, false, StopCause.User), StateOf(clock));

        time.Advance(Grace);
        Assert.Equal((true, true, true, StopCause.User), StateOf(clock));
    }

    [Theory]
    [InlineData(true, 26), InlineData(false, 20)]
    public async Task A_block_that_is_cut_short_gives_what_its_job_keeps(bool keepsWholeItems, int items)
    {
        using StopClock clock = NewClock();
        Counting job = new(keepsWholeItems, item => AdvanceAt(item == 25, Limit));

        Numbers found = await new ThreadExecutor(1, clock).RunAsync(new Batch<Numbers>(job, 0, 100, WorkPerItem));

        Assert.Equal(Enumerable.Range(0, items), found.Items);
    }

    [Fact]
    public async Task Nothing_after_a_block_that_was_cut_short_is_counted()
    {
        using StopClock clock = NewClock();
        using ManualResetEventSlim laterBlockIsWhole = new();
        Counting job = new(KeepsWholeItems: true, Step);

        Numbers found = await new ThreadExecutor(2, clock).RunAsync(new Batch<Numbers>(job, 0, 100, WorkPerItem));

        Assert.Equal(Enumerable.Range(0, 14), found.Items);

        void Step(int item)
        {
            if (item == 30)
                laterBlockIsWhole.Set();
            if (item != 13)
                return;
            laterBlockIsWhole.Wait();
            time.Advance(Limit);
        }
    }

    [Fact]
    public async Task Training_is_cut_at_half_the_time_and_the_simulation_goes_on()
    {
        using StopClock clock = NewClock();
        ThreadExecutor executor = new(1, clock);
        Counting training = new(KeepsWholeItems: false, item => AdvanceAt(item == 15, Limit / 2));
        Counting simulation = new(KeepsWholeItems: false, _ => { });

        Numbers trained = await executor.RunAsync(
            new Batch<Numbers>(training, 0, 100, WorkPerItem) { IsTraining = true }
        );
        Numbers simulated = await executor.RunAsync(new Batch<Numbers>(simulation, 0, 100, WorkPerItem));

        Assert.Equal((10, 100, null), (trained.Items.Count, simulated.Items.Count, executor.Stop));
    }

    [Fact]
    public void Years_that_are_interrupted_keep_those_that_are_whole()
    {
        Grid grid = new(Systems.Named("rts79").System);
        using CancellationTokenSource stop = new();
        YearsJob job = new(new(new DcNetwork(grid), seed: 1), SequentialYears.Plain(grid));

        YearsTally cut;
        using (Interruption.By(stop.Token))
            cut = (job with { Analyses = [new StopInMidLoss(afterYears: 30, stop)] }).Run(first: 0, count: 1000);

        Assert.InRange(cut.Years, 30, 999);
        YearsTally asLong = job.Run(first: 0, cut.Years);
        Assert.Equal(asLong.Sums(stratum: 0).ToArray(), cut.Sums(stratum: 0).ToArray());
    }

    [Theory]
    [InlineData(Method.Auto), InlineData(Method.Plain), InlineData(Method.CrossEntropy)]
    public async Task Time_that_is_up_at_the_start_still_gives_an_estimate_within_the_grace(Method method)
    {
        StopClock clock = NewClock();
        time.Advance(Limit);

        StudyResult result = await RunAsync(Endless(method), clock);

        Assert.True(result is { Converged: false, StoppedBy: StopCause.MaxTime, Years: > 0 });
        Assert.Contains("time limit", result.Warnings[0], StringComparison.Ordinal);
    }

    [Theory]
    [InlineData(Method.Auto, false), InlineData(Method.Plain, true), InlineData(Method.CrossEntropy, false)]
    public async Task A_limit_that_comes_in_the_simulation_gives_the_years_so_far(Method method, bool diagnoses)
    {
        Watcher limitAt100Years = new(progress => AdvanceAt(progress.Years >= 100, PastGrace));

        StudyResult result = await RunAsync(Endless(method) with { Diagnose = diagnoses }, NewClock(), limitAt100Years);

        Assert.True(result is { Converged: false, StoppedBy: StopCause.MaxTime, Years: >= 100 });
        Assert.True(result.Indices.Lolp.Value > 0);
    }

    [Theory]
    [InlineData(Method.Auto, NetworkModel.Dc), InlineData(Method.Exact, NetworkModel.CopperPlate)]
    public async Task With_no_result_after_the_grace_the_time_was_too_short(Method method, NetworkModel network)
    {
        StopClock clock = NewClock();
        time.Advance(Limit);
        time.Advance(Grace);

        var failure = await Assert.ThrowsAnyAsync<OperationCanceledException>(() =>
            RunAsync(Endless(method) with { Network = network }, clock)
        );

        Assert.StartsWith("The time limit of 10 s was too short", failure.Message, StringComparison.Ordinal);
    }

    private static StudySettings Endless(Method method) =>
        new()
        {
            Method = method,
            Cov = 1e-6,
            MaxYears = 1_000_000_000,
            MaxTime = LimitSeconds,
        };

    private static async Task<StudyResult> RunAsync(StudySettings settings, StopClock clock, Watcher? watcher = null) =>
        (StudyResult)await StudyRunner.RunByClockAsync(Systems.Named("rbts", settings), watcher, clock);

    private static (bool Training, bool Stopping, bool Overdue, StopCause? Cause) StateOf(StopClock clock) =>
        (
            clock.Training.IsCancellationRequested,
            clock.Stopping.IsCancellationRequested,
            clock.Overdue.IsCancellationRequested,
            clock.Cause
        );

    private StopClock NewClock() => new(LimitSeconds, CancellationToken.None, time);

    private void AdvanceAt(bool isNow, TimeSpan by)
    {
        if (isNow)
            time.Advance(by);
    }

    private sealed class Watcher(Action<StudyProgress> watch) : IProgress<StudyProgress>
    {
        public void Report(StudyProgress value) => watch(value);
    }

    private sealed class Numbers : ITally<Numbers>
    {
        public List<int> Items { get; } = [];

        public void Merge(Numbers later) => Items.AddRange(later.Items);

        public void Write(BinaryWriter writer) => writer.WriteArray<int>([.. Items]);

        public void Read(BinaryReader reader) => Items.AddRange(reader.ReadArray<int>());
    }

    /// <summary>Lists the numbers of its items, and takes a step with each.</summary>
    private sealed record Counting(bool KeepsWholeItems, Action<int> Step) : IJob<Numbers>
    {
        public Numbers NewTally() => new();

        public Numbers Run(int first, int count)
        {
            Numbers numbers = new();
            foreach (int item in Enumerable.Range(first, count))
            {
                if (KeepsWholeItems && Interruption.IsRequested)
                    break;
                Interruption.ThrowIfRequested();
                Step(item);
                numbers.Items.Add(item);
            }
            return numbers;
        }
    }

    /// <summary>Gives up at the first loss after some years, when part of a year has already been recorded.</summary>
    private sealed class StopInMidLoss(int afterYears, CancellationTokenSource stop) : IAnalysis, ILossObserver
    {
        private int years;

        public ITally NewTally(int strata) => new Numbers();

        public ILossObserver NewObserver(BlockWorkspace block) => this;

        public void Observe(in LossSlice slice)
        {
            if (years >= afterYears)
                stop.Cancel();
            Interruption.ThrowIfRequested();
        }

        public void CloseYear(int stratum, Loss systemLoss) => years++;
    }
}

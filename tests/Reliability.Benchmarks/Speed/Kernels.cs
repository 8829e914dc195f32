using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Exporters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Loggers;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Reliability.Benchmarks.Support;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Benchmarks.Speed;

/// <summary>The steps of a simulated year on RTS-79, one at a time.</summary>
[MemoryDiagnoser(displayGenColumns: false)]
public class Kernels
{
    private readonly OutageHistory history;
    private readonly Tilt none;
    private readonly DcEvaluator fast;
    private readonly GlopEvaluator glop;
    private readonly YearKind yearKind;
    private readonly int[] largestUnits;
    private readonly int peakHour;
    private ulong year;

    public Kernels()
    {
        Grid grid = new(Bench.Load("rts79", new()).System);
        history = new(grid);
        none = Tilt.None(grid);
        fast = new(new(grid));
        glop = new(grid);
        yearKind = grid.YearKinds[0];
        largestUnits =
        [
            .. Enumerable.Range(0, grid.Units.Length).OrderByDescending(unit => grid.Units[unit].CapacityMw).Take(2),
        ];
        peakHour = Enumerable.Range(0, yearKind.Hours).MaxBy(yearKind.LoadMw);
        fast.Reset(yearKind);
    }

    [Benchmark(Description = "draw and sort a year's outages")]
    public void Draw() => history.Draw(RandomStream.Child(1, year++), none, yearKind.Hours);

    [Benchmark(Description = "switch a unit and prove a span adequate", OperationsPerInvoke = 2)]
    public bool Prove()
    {
        fast.Switch(largestUnits[0], isDown: true);
        bool first = fast.ProvesAdequate(100, 117);
        fast.Switch(largestUnits[0], isDown: false);
        return first & fast.ProvesAdequate(117, 140);
    }

    [Benchmark(Description = "shed and split a congested shortage")]
    public int Shed() => ShedAndSplit(fast);

    [Benchmark(Description = "the same by GLOP")]
    public int ShedByGlop() => ShedAndSplit(glop);

    internal static Task RunAsync(Bench bench)
    {
        IConfig config = ManualConfig
            .CreateMinimumViable()
            .AddJob(Job.ShortRun.WithToolchain(InProcessEmitToolchain.Instance))
            .WithArtifactsPath("artifacts/kernels");
        MarkdownExporter.GitHub.ExportToLog(BenchmarkRunner.Run<Kernels>(config), ConsoleLogger.Default);
        return Task.CompletedTask;
    }

    private int ShedAndSplit(StateEvaluator evaluator)
    {
        evaluator.Reset(yearKind);
        foreach (int unit in largestUnits)
            evaluator.Switch(unit, isDown: true);
        evaluator.Shed(peakHour);
        return evaluator.Split().Length;
    }
}

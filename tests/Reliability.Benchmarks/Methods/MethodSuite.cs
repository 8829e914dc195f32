using System.Diagnostics;
using Reliability.Benchmarks.Support;
using Reliability.Tests.Support;

namespace Reliability.Benchmarks.Methods;

/// <summary>Each method's time to the same COV, and how close auto comes to the best.</summary>
internal static class MethodSuite
{
    private const double Cov = 0.01;
    private const double PatienceSeconds = 20;

    private static readonly Method[] Sampled = [Method.Auto, Method.CrossEntropy, Method.ControlVariate, Method.Plain];
    private static readonly Method[] Columns = [.. Sampled, Method.Exact];

    public static async Task RunAsync(Bench bench)
    {
        Case[] cases =
        [
            .. ReferenceCase.All.Select(row => new Case(
                row.Name,
                row.System,
                row.Settings with
                {
                    Cov = Cov,
                },
                [.. row.SuitableMethods]
            )),
            new("rts96", "rts96", new() { Cov = 0.02 }, Sampled),
            new("activsg500", "activsg500", new() { Cov = Cov }, Sampled),
            new("activsg2000", "activsg2000", new() { Cov = 0.02 }, Sampled),
        ];
        Bench.Table(
            "Seconds to the target COV, two threads, warm. "
                + $"A run that needs over {PatienceSeconds} s is extrapolated (*)",
            ["case", "COV", .. Columns.Select(Bench.Name), "auto chose", "auto over the best"]
        );
        await WarmUpAsync();
        foreach (Case row in cases.Where(row => bench.Wants(row.Name)))
            await CompareMethodsAsync(row);
    }

    private static async Task CompareMethodsAsync(Case row)
    {
        StudySettings settings = row.Settings with { Threads = 2, MaxTime = PatienceSeconds, MaxYears = 1_000_000_000 };
        Dictionary<Method, (StudyResult Result, double Seconds)> runs = [];
        foreach (Method method in row.Methods)
            runs[method] = await TimeToTargetAsync(Bench.Load(row.System, settings with { Method = method }));

        double bestSeconds = runs.Where(run => run.Key != Method.Auto).Min(run => run.Value.Seconds);
        Bench.Row([
            row.Name,
            $"{100 * settings.Cov} %",
            .. Columns.Select(Cell),
            Bench.Name(runs[Method.Auto].Result.Method),
            $"{runs[Method.Auto].Seconds / bestSeconds:F2}",
        ]);

        string Cell(Method method)
        {
            if (!runs.TryGetValue(method, out var run))
                return "";
            return run.Result.Converged ? $"{run.Seconds:G2}" : $"{run.Seconds:G2}*";
        }
    }

    /// <summary>
    /// Otherwise auto, which runs first, would pay for compiling the code that the other methods share.
    /// </summary>
    private static async Task WarmUpAsync()
    {
        await Bench.TimeAsync(Bench.Load("rts79", new() { Method = Method.CrossEntropy, Years = 2000 }));
        Study exact = Bench.Load("rts79", new() { Method = Method.Exact, Network = NetworkModel.CopperPlate });
        for (int run = 0; run < 1000; run++)
            await Bench.TimeAsync(exact);
    }

    /// <summary>
    /// A short run is repeated for two seconds and timed by its best, since compiling or a pause of the machine would
    /// swamp it.
    /// </summary>
    private static async Task<(StudyResult Result, double Seconds)> TimeToTargetAsync(Study study)
    {
        (StudyResult result, double seconds) = await Bench.TimeAsync(study);
        Stopwatch repeats = Stopwatch.StartNew();
        while (seconds < 1 && repeats.Elapsed.TotalSeconds < 2)
            seconds = Math.Min(seconds, (await Bench.TimeAsync(study)).Seconds);
        AdequacyIndices found = result.Indices;
        Estimate[] indices = [found.LoleHoursPerYear, found.EensMwhPerYear, found.LolfPerYear];
        double reached = indices.Max(index => index.Cov);
        return (result, result.Converged ? seconds : seconds * Math.Max(1, Math.Pow(reached / study.Settings.Cov, 2)));
    }

    private sealed record Case(string Name, string System, StudySettings Settings, Method[] Methods);
}

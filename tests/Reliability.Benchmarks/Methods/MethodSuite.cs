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

    public static async Task RunAsync(Bench bench)
    {
        IEnumerable<(string Name, string System, StudySettings Settings, Method[] Methods)> cases =
        [
            .. ReferenceCase.All.Select(row =>
                (row.Name, row.System, row.Settings with { Cov = Cov }, row.SuitableMethods.ToArray())
            ),
            ("rts96", "rts96", new() { Cov = 0.02 }, Sampled),
            ("activsg500", "activsg500", new() { Cov = Cov }, Sampled),
            ("activsg2000", "activsg2000", new() { Cov = 0.02 }, Sampled),
        ];
        Method[] columns = [.. Sampled, Method.Exact];
        Bench.Table(
            $"Seconds to the target COV, two threads, warm. A run that needs over {PatienceSeconds} s is extrapolated (*)",
            ["case", "COV", .. columns.Select(Bench.Name), "auto chose", "auto over the best"]
        );
        await WarmUpAsync();
        foreach (
            (string name, string system, StudySettings settings, Method[] methods) in cases.Where(row =>
                bench.Wants(row.Name)
            )
        )
        {
            Dictionary<Method, (StudyResult Result, double Seconds)> runs = [];
            foreach (Method method in methods)
                runs[method] = await TimeToTargetAsync(
                    Bench.Load(
                        system,
                        settings with
                        {
                            Method = method,
                            Threads = 2,
                            MaxTime = PatienceSeconds,
                            MaxYears = 1_000_000_000,
                        }
                    )
                );
            Bench.Row([
                name,
                $"{100 * settings.Cov} %",
                .. columns.Select(method =>
                    runs.TryGetValue(method, out var run) ? $"{run.Seconds:G2}{(run.Result.Converged ? "" : "*")}" : ""
                ),
                Bench.Name(runs[Method.Auto].Result.Method),
                $"{runs[Method.Auto].Seconds / runs.Where(run => run.Key != Method.Auto).Min(run => run.Value.Seconds):F2}",
            ]);
        }
    }

    /// <summary>Otherwise auto, which runs first, would pay for compiling the code that the other methods share.</summary>
    private static async Task WarmUpAsync()
    {
        await Bench.TimeAsync(Bench.Load("rts79", new() { Method = Method.CrossEntropy, Years = 2000 }));
        Study exact = Bench.Load("rts79", new() { Method = Method.Exact, Network = NetworkModel.CopperPlate });
        for (int run = 0; run < 1000; run++)
            await Bench.TimeAsync(exact);
    }

    /// <summary>A short run is repeated for two seconds and timed by its best, since compiling or a pause of the machine would swamp it.</summary>
    private static async Task<(StudyResult Result, double Seconds)> TimeToTargetAsync(Study study)
    {
        (StudyResult result, double seconds) = await Bench.TimeAsync(study);
        for (Stopwatch repeats = Stopwatch.StartNew(); seconds < 1 && repeats.Elapsed.TotalSeconds < 2; )
            seconds = Math.Min(seconds, (await Bench.TimeAsync(study)).Seconds);
        double reached = new[]
        {
            result.Indices.LoleHoursPerYear,
            result.Indices.EensMwhPerYear,
            result.Indices.LolfPerYear,
        }.Max(index => index.Cov);
        return (result, result.Converged ? seconds : seconds * Math.Max(1, Math.Pow(reached / study.Settings.Cov, 2)));
    }
}

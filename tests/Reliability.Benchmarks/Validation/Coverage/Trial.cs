using System.Diagnostics;
using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Validation.Coverage;

/// <summary>One timed run.</summary>
/// <param name="Result">Null if the run failed, or did not heed its time limit.</param>
/// <param name="Seconds">How long it took.</param>
/// <param name="Failure">Why there is no result.</param>
internal sealed record Trial(StudyResult? Result, double Seconds, string? Failure = null)
{
    private const double GraceSeconds = 60;

    public bool Converged => Result?.Converged == true;

    /// <summary>How it ran and ended, in a few words.</summary>
    public string Outcome
    {
        get
        {
            if (Result is null)
                return $"no result: {Failure}";
            string control = Result.ControlVariate ? ", control" : "";
            string windows = Result.Windows ? ", windows" : "";
            string ending = Converged ? "" : $", NOT CONVERGED {Result.StoppedBy}".TrimEnd();
            return $"{Bench.Name(Result.Method)}{control}{windows}, {Result.Years:N0} years{ending}";
        }
    }

    /// <param name="study">It has a time limit.</param>
    public static async Task<Trial> RunAsync(Study study)
    {
        Stopwatch clock = Stopwatch.StartNew();
        try
        {
            TimeSpan patience = TimeSpan.FromSeconds(study.Settings.MaxTime!.Value + GraceSeconds);
            StudyResult result = await StudyRunner.RunAsync(study).WaitAsync(patience);
            return new(result, clock.Elapsed.TotalSeconds);
        }
        catch (Exception failure)
        {
            // One run's failure is a finding, and must not cost the others' results.
            Console.Error.WriteLine($"{study.Name}, seed {study.Settings.Seed}: {failure}");
            return new(Result: null, clock.Elapsed.TotalSeconds, failure.GetType().Name);
        }
    }

    /// <summary>Does one piece of work on each core at a time, and keeps the order.</summary>
    public static async Task<TOut[]> ForEachAsync<TIn, TOut>(IReadOnlyList<TIn> items, Func<TIn, Task<TOut>> work)
    {
        TOut[] results = new TOut[items.Count];
        await Parallel.ForAsync(0, items.Count, async (item, _) => results[item] = await work(items[item]));
        return results;
    }
}

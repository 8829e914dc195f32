using Reliability.Benchmarks.Support;
using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation.Coverage;

/// <summary>A run, with its figures beside their truths. It has none if it gave no answer.</summary>
internal sealed record JudgedRun(string Name, string Features, Trial Trial, Figure[] Figures)
{
    private const double SuspectMiss = 3.5;

    /// <summary>The load buses for which a sampled result states no error on some index.</summary>
    public int BusesWithNoError =>
        Trial.Result is { Years: > 0 } result ? result.Buses.Count(bus => bus.PeakLoadMw > 0 && HasNoError(bus)) : 0;

    public Figure? Worst => Figures.MaxBy(figure => Math.Abs(figure.Miss));

    private bool IsSuspect =>
        !Trial.Converged || Trial.Seconds > Limits.MeanSeconds || Math.Abs(Worst?.Miss ?? 0) > SuspectMiss;

    public static JudgedRun OfIndices(string name, string features, Trial trial, TrueRisk truth) =>
        new(name, features, trial, trial.Result is null ? [] : [.. Figure.AllOf(trial.Result, truth)]);

    public static JudgedRun OfElcc(string name, string features, Trial trial, Truth truth)
    {
        if (trial.Result?.ElccMw is not CapacityValue found)
            return new(name, features, trial, []);
        Estimate estimate = new(found.Value, (found.High - found.Low) / 2 / Estimate.Z95);
        return new(name, features, trial, [new(Figure.WholeSystem, Figure.Elcc, truth, estimate, truth.Miss(found))]);
    }

    public static void ListSuspects(IEnumerable<JudgedRun> runs)
    {
        JudgedRun[] suspects = [.. runs.Where(run => run.IsSuspect)];
        if (suspects.Length == 0)
            return;

        string title =
            $"Runs that missed by over {SuspectMiss} errors, did not converge or took over {Limits.MeanSeconds} s";
        Bench.Table(title, "run", "how", "seconds", "worst figure (miss in errors)", "features");
        foreach (JudgedRun run in suspects)
            Bench.Row(run.Name, run.Trial.Outcome, $"{run.Trial.Seconds:F1}", $"{run.Worst}", run.Features);
    }

    /// <summary>All that there is to say of one run.</summary>
    public void Describe()
    {
        Console.WriteLine($"\n{Name}: {Features}\n{Trial.Outcome}, {Trial.Seconds:F2} s. {Trial.Result?.MethodReason}");
        foreach (Figure figure in Figures)
            Console.WriteLine($"- {figure}");
        foreach (string warning in Trial.Result?.Warnings ?? [])
            Console.WriteLine($"Warning: {warning}");
    }

    private static bool HasNoError(BusResult bus)
    {
        Estimate[] indices = [bus.Indices.LoleHoursPerYear, bus.Indices.EensMwhPerYear, bus.Indices.LolfPerYear];
        return indices.Any(index => index.StandardError == 0);
    }
}

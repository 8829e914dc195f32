using System.Diagnostics;
using Reliability.Benchmarks.Support;
using Reliability.Benchmarks.Validation.Coverage;
using Reliability.Formats.StudyWriting;
using Reliability.Tests.Support.HiddenRisk;
using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation;

/// <summary>
/// One run by default settings of each <see cref="HiddenRiskSystem"/>. A <see cref="Selection"/>'s numbers are systems.
/// A single one is described in full, and written out as study files.
/// </summary>
internal static class HiddenRiskSuite
{
    private const int Systems = 500;

    private static readonly Limits Limits = new(LeastConverged: 0.98, LeastCovered: 0.92, MostCovered: 0.98);

    public static async Task RunAsync(Bench bench)
    {
        Selection selection = new(bench);
        int[] numbers = selection.Numbers(Systems);
        Stopwatch clock = Stopwatch.StartNew();
        await Trial.ForEachAsync(numbers, number =>
            Task.FromResult(TruthCache.RiskOf(HiddenRiskSystem.Draw(number).Study))
        );
        Console.WriteLine($"The truths took {clock.Elapsed.TotalSeconds:F1} s.");

        JudgedRun[] runs = await Trial.ForEachAsync(numbers, number => JudgeAsync(number, selection));
        Summarise(runs);
        if (selection.IsSingle)
        {
            runs[0].Describe();
            WriteOut(HiddenRiskSystem.Draw(numbers[0]).Study);
        }
        else
        {
            JudgedRun.ListSuspects(runs);
        }
    }

    /// <summary>Writes a system's files beside the truths, and says how to run them.</summary>
    public static void WriteOut(Study study)
    {
        string folder = Path.GetFullPath(Path.Combine(TruthCache.Folder, "..", "systems", study.Name));
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
        StudyWriter.Write(new(study), folder);
        string options = $"--seed {study.Settings.Seed} --load-uncertainty {study.Settings.LoadUncertainty}";
        Console.WriteLine($"\nreliability run {folder} {options}");
    }

    private static async Task<JudgedRun> JudgeAsync(int number, Selection selection)
    {
        HiddenRiskSystem system = HiddenRiskSystem.Draw(number);
        TrueRisk truth = TruthCache.RiskOf(system.Study);
        Trial trial = await Trial.RunAsync(selection.Apply(system.Study, seed: number));
        return JudgedRun.OfIndices($"{number}", system.Features, trial, truth);
    }

    private static void Summarise(JudgedRun[] runs)
    {
        int withNoError = runs.Sum(run => run.BusesWithNoError);
        Bench.Table(
            "Systems that hide their risk",
            "converged",
            "mean and most seconds",
            "sampled buses with no error"
        );
        Bench.Row(Limits.Converged(runs), Limits.Seconds(runs), Limits.Cell($"{withNoError}", withNoError == 0));

        Bench.Table("Coverage in the runs that converged", ["of", "count", .. Figure.Indices, "worst miss, in errors"]);
        foreach (IGrouping<bool, Figure> figures in Limits.FiguresOf(runs).GroupBy(figure => figure.IsOfSystem))
        {
            string places = figures.Key ? "systems" : "buses with 1 % of the EENS";
            int count = figures.Count() / Figure.Indices.Count;
            Bench.Row([places, $"{count}", .. Limits.CoveredByIndex(figures), Limits.WorstMiss(figures)]);
        }
    }
}

using Reliability.Benchmarks.Support;
using Reliability.Benchmarks.Validation.Coverage;
using Reliability.Tests.Support;
using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation;

/// <summary>The <see cref="FaultCases"/> by default settings. A <see cref="Selection"/>'s numbers are seeds.</summary>
internal static class FaultSuite
{
    private const int Seeds = 100;

    // Its loss is 8 % of the EENS of two-transformers, in one year of 14,000.
    private const string RareBus = "City";

    private static readonly Limits Limits = new(LeastConverged: 1, LeastCovered: 0.9);

    public static async Task RunAsync(Bench bench)
    {
        string[] names = [.. FaultCases.OfIndices, FaultCases.ThirdLine];
        Selection selection = new(bench, names);
        Bench.Table(
            "Coverage on systems whose largest way to fail is easily missed",
            ["case", "converged", "mean and most seconds", .. Figure.Indices, Figure.Elcc, "worst miss, in errors"]
        );

        List<JudgedRun> runs = [];
        foreach (string name in selection.Among(names))
        {
            Study study = FaultCases.Load(name);
            if (name != FaultCases.ThirdLine)
            {
                runs.AddRange(await CoverIndicesAsync(name, study, selection));
                continue;
            }
            foreach (Metric metric in Enum.GetValues<Metric>())
                runs.AddRange(
                    await CoverElccAsync(study with { Settings = study.Settings with { Metric = metric } }, selection)
                );
        }

        if (selection.IsSingle)
            runs.ForEach(run => run.Describe());
        else
            JudgedRun.ListSuspects(runs);
    }

    private static async Task<JudgedRun[]> CoverIndicesAsync(string name, Study study, Selection selection)
    {
        TrueRisk truth = TruthCache.RiskOf(study);
        JudgedRun[] runs = await RunSeedsAsync(study, selection, (seed, trial) =>
            JudgedRun.OfIndices($"seed {seed}", name, trial, truth)
        );
        Row(name, runs, Figure.WholeSystem);
        if (truth.Buses.ContainsKey(RareBus))
            Row($"its bus {RareBus}", runs, RareBus);
        return runs;
    }

    private static async Task<JudgedRun[]> CoverElccAsync(Study study, Selection selection)
    {
        string name = $"{FaultCases.ThirdLine} by {study.Settings.Metric.ToString()!.ToUpperInvariant()}";
        TrueElcc truth = TruthCache.ElccOf(study);
        JudgedRun[] runs = await RunSeedsAsync(study, selection, (seed, trial) =>
            JudgedRun.OfElcc($"seed {seed}", name, trial, truth.Mw)
        );
        Row(name, runs, Figure.WholeSystem);
        return runs;
    }

    private static Task<JudgedRun[]> RunSeedsAsync(
        Study study,
        Selection selection,
        Func<int, Trial, JudgedRun> judge
    ) =>
        Trial.ForEachAsync(selection.Numbers(Seeds), async seed =>
            judge(seed, await Trial.RunAsync(selection.Apply(study, seed)))
        );

    private static void Row(string name, JudgedRun[] runs, string place)
    {
        Figure[] figures = [.. Limits.FiguresOf(runs).Where(figure => figure.Place == place)];
        Bench.Row([
            name,
            Limits.Converged(runs),
            Limits.Seconds(runs),
            .. Limits.CoveredByIndex(figures),
            Limits.Covered(figures.Where(figure => figure.Index == Figure.Elcc)),
            Limits.WorstMiss(figures),
        ]);
    }
}

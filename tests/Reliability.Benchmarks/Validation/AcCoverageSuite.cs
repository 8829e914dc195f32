using System.Collections.Immutable;
using Reliability.Benchmarks.Support;
using Reliability.Benchmarks.Validation.Coverage;
using Reliability.Core.Model;
using Reliability.Studies.Settings;
using Reliability.Tests.Support;
using Reliability.Tests.Support.HiddenRisk;
using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation;

/// <summary>
/// Whether the errors of short tilted AC runs are honest. In the part generated, a <see cref="Selection"/>'s numbers
/// are systems, each run by several seeds. In the part rbts they are seeds. The parts ac and linear-ac pick a network
/// model.
/// </summary>
internal static class AcCoverageSuite
{
    private const string Generated = "generated";
    private const string Rbts = "rbts";
    private const int Systems = 40;
    private const int SeedsOfEach = 6;
    private const int SeedsOfRbts = 100;

    // A short run is the least likely to have met the rare draws of high weight.
    private const double Cov = 0.05;

    // With honest errors, 100 runs give a ratio above this once in 3,000 tries.
    private const double MostSpreadRatio = 1.25;

    private static readonly Limits Limits = new(LeastConverged: 0.98, LeastCovered: 0.92);

    /// <summary>A system, and the seeds to run it by.</summary>
    private sealed record Subject(string Name, string Features, Study Study, int[] Seeds);

    public static async Task RunAsync(Bench bench)
    {
        Dictionary<string, NetworkModel> networks = new[] { NetworkModel.Ac, NetworkModel.LinearAc }.ToDictionary(
            EnumNames.Of
        );
        Selection selection = new(bench, [Generated, Rbts, .. networks.Keys]);
        Method[] methods = selection.Method is Method named ? [named] : [Method.Auto, Method.CrossEntropy];
        string[] spreads = [.. Figure.Indices.Select(index => $"spread over error, {index}")];
        Bench.Table(
            $"Coverage of the system's indices with an AC network, stopping at a COV of {100 * Cov} %",
            ["case", "converged", "mean and most seconds", .. Figure.Indices, .. spreads, "worst miss, in errors"]
        );

        var rows =
            from part in selection.Among(Generated, Rbts)
            from network in selection.Among([.. networks.Keys])
            from method in methods
            select (part, network, method);
        List<JudgedRun> runs = [];
        foreach ((string part, string network, Method method) in rows)
        {
            Subject[] subjects =
                part == Rbts ? [RbtsWithAcData(selection)] : [.. selection.Numbers(Systems).Select(Draw)];
            JudgedRun[] ofRow = await RunAllAsync(subjects, networks[network], method, selection);
            Row($"{part}, {network}, {Bench.Name(method)}", ofRow);
            runs.AddRange(ofRow);
        }

        if (selection.IsSingle)
            runs.ForEach(run => run.Describe());
        else
            JudgedRun.ListSuspects(runs);
    }

    private static Subject Draw(int number)
    {
        HiddenRiskSystem system = AcHiddenRisk.Draw(number);
        int[] seeds = [.. Enumerable.Range(number * SeedsOfEach, SeedsOfEach)];
        return new($"{number}", system.Features, system.Study, seeds);
    }

    /// <summary>
    /// The sample has no reactive data or voltage limits. Its load is rounded so that it can be enumerated.
    /// </summary>
    private static Subject RbtsWithAcData(Selection selection)
    {
        Study study = StudyFile.Load(Repository.Sample(Rbts));
        ImmutableArray<double> loadPu = study.System.WeatherYears[0].Series[Bus.DefaultSeries];
        PowerSystem system = AcHiddenRisk.WithTypicalAcData(study.System) with
        {
            WeatherYears = [WeatherYear.OfLoad(loadPu.Select(pu => Math.Round(pu, digits: 1)))],
        };
        return new(
            Rbts,
            "typical AC data; load in tenths",
            study with
            {
                System = system,
            },
            selection.Numbers(SeedsOfRbts)
        );
    }

    private static async Task<JudgedRun[]> RunAllAsync(
        Subject[] subjects,
        NetworkModel network,
        Method method,
        Selection selection
    )
    {
        await Trial.ForEachAsync(subjects, subject => Task.FromResult(TruthCache.RiskOf(StudyOf(subject))));
        (Subject Subject, int Seed)[] runs =
        [
            .. subjects.SelectMany(subject => subject.Seeds.Select(seed => (subject, seed))),
        ];
        return await Trial.ForEachAsync(runs, run => JudgeAsync(run.Subject, run.Seed));

        Study StudyOf(Subject subject) =>
            subject.Study with
            {
                Settings = subject.Study.Settings with { Network = network, Method = method, Cov = Cov },
            };

        async Task<JudgedRun> JudgeAsync(Subject subject, int seed)
        {
            Study study = StudyOf(subject);
            TrueRisk truth = TruthCache.RiskOf(study);
            Trial trial = await Trial.RunAsync(selection.Apply(study, seed));
            string name = $"{subject.Name}, {EnumNames.Of(network)}, {Bench.Name(method)}, seed {seed}";
            JudgedRun run = JudgedRun.OfIndices(name, subject.Features, trial, truth);
            return run with { Figures = [.. run.Figures.Where(figure => figure.IsOfSystem)] };
        }
    }

    private static void Row(string name, JudgedRun[] runs)
    {
        Figure[] figures = Limits.FiguresOf(runs);
        Bench.Row([
            name,
            Limits.Converged(runs),
            Limits.Seconds(runs),
            .. Limits.CoveredByIndex(figures),
            .. Figure.Indices.Select(index => SpreadRatio(figures.Where(figure => figure.Index == index))),
            Limits.WorstMiss(figures),
        ]);
    }

    /// <summary>
    /// The root mean square of the misses, each in its own stated error. It is 1 if the errors are honest.
    /// </summary>
    private static string SpreadRatio(IEnumerable<Figure> figures)
    {
        double ratio = Math.Sqrt(figures.Select(figure => figure.Miss * figure.Miss).DefaultIfEmpty().Average());
        return Limits.Cell($"{ratio:F2}", ratio <= MostSpreadRatio);
    }
}

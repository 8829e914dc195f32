using Reliability.Benchmarks.Support;
using Reliability.Benchmarks.Validation.Coverage;
using Reliability.Studies.Settings;
using Reliability.Tests.Support;
using Reliability.Tests.Support.HiddenRisk;
using Reliability.Tests.Support.Truths;

namespace Reliability.Benchmarks.Validation;

/// <summary>
/// How often an ELCC's interval covers the truth. For the parts eens and lole a <see cref="Selection"/>'s numbers are
/// systems that hide their risk, and for the part rts79 they are seeds.
/// </summary>
/// <remarks>
/// LOLE rises in steps, and three allowances make that fair. An interval covers if it meets the tread that is on
/// target, where there is one. A search need not converge if a tread lies so near the target that sampling cannot tell
/// on which side it is, but if it claims to, it is judged like any other. And a small error in LOLE can move the answer
/// by a whole tread, so the size of a miss is taken in LOLE if that is less than in MW.
/// </remarks>
internal static class ElccSuite
{
    // A few have nothing to value.
    private const int Systems = 210;
    private const int SeedsOfRts = 200;
    private const string Rts = "rts79";

    private static readonly Limits Limits = new(LeastConverged: 0.98, LeastCovered: 0.92);

    /// <param name="Run">The search beside its truth.</param>
    /// <param name="Kind">What kind of resource it valued.</param>
    /// <param name="IsFlat">Whether it is excused from converging.</param>
    private sealed record Search(JudgedRun Run, string Kind, bool IsFlat);

    public static async Task RunAsync(Bench bench)
    {
        Dictionary<string, Metric> metrics = Enum.GetValues<Metric>().ToDictionary(EnumNames.Of);
        string[] parts = [.. metrics.Keys, Rts];
        Selection selection = new(bench, parts);
        Bench.Table(
            "Coverage of ELCC",
            ["case", "too flat to converge", "of the rest, converged", "mean and most seconds", "covered", "worst miss"]
        );

        List<JudgedRun> runs = [];
        foreach (string part in selection.Among(parts))
            runs.AddRange(
                part == Rts ? await CoverRtsAsync(selection) : await CoverHiddenAsync(metrics[part], selection)
            );

        if (selection.IsSingle)
            runs.ForEach(run => run.Describe());
        else
            JudgedRun.ListSuspects(runs);
    }

    private static async Task<IEnumerable<JudgedRun>> CoverHiddenAsync(Metric metric, Selection selection)
    {
        Search?[] tried = await Trial.ForEachAsync(selection.Numbers(Systems), number =>
            SearchAsync(number, metric, selection)
        );
        Search[] searches = [.. tried.OfType<Search>()];
        if (searches.Length > 0)
        {
            IEnumerable<string> counts = searches
                .CountBy(search => search.Kind)
                .Select(kind => $"{kind.Value} {kind.Key}s");
            Row($"{string.Join(", ", counts)}, by {EnumNames.Of(metric).ToUpperInvariant()}", searches);
        }
        return searches.Select(search => search.Run);
    }

    private static async Task<Search?> SearchAsync(int number, Metric metric, Selection selection)
    {
        HiddenRiskSystem system = HiddenRiskSystem.Draw(number);
        if (TruthCache.Find(system.Study, () => ValuedResource.Choose(system)) is not ValuedResource resource)
            return null;

        Study study = resource.AskedIn(system.Study, metric);
        TrueElcc truth = TruthCache.ElccOf(study);
        Trial trial = await Trial.RunAsync(selection.Apply(study, seed: number));
        string name = $"{number} {EnumNames.Of(metric)}, {resource.Kind} {resource.Id}";
        JudgedRun run = JudgedRun.OfElcc(name, system.Features, trial, truth.Mw);
        if (metric == Metric.Eens)
            return new(run, resource.Kind, IsFlat: false);

        double nearTargetMw = truth.NearTargetMw.High - truth.NearTargetMw.Low;
        bool isFlat = nearTargetMw > trial.Result?.Search?.ToleranceMw;
        return new(WithMissInLole(run, study), resource.Kind, isFlat);
    }

    /// <summary>
    /// An interval that does not cover misses by 1.96 errors, and by as many more as there are target COVs between the
    /// true LOLE at its nearer end and the target.
    /// </summary>
    private static JudgedRun WithMissInLole(JudgedRun run, Study study)
    {
        if (!run.Trial.Converged || run.Worst is not { IsCovered: false } figure)
            return run;

        CapacityValue found = run.Trial.Result!.ElccMw!;
        double nearerEndMw = figure.Miss > 0 ? found.Low : found.High;
        double offTarget = Math.Abs(new ElccCurve(study).RatioAt(nearerEndMw) - 1);
        double missInLole = Estimate.Z95 + Math.Max(offTarget, IndexBounds.Accuracy) / study.Settings.Cov;
        double miss = Math.CopySign(Math.Min(Math.Abs(figure.Miss), missInLole), figure.Miss);
        return run with { Figures = [figure with { Miss = miss }] };
    }

    /// <summary>
    /// 400 MW for 8 hours a day on a copper plate, to ±4 MW. A resource with a memory cannot be enumerated.
    /// </summary>
    private static async Task<IEnumerable<JudgedRun>> CoverRtsAsync(Selection selection)
    {
        StudySettings settings = new()
        {
            Network = NetworkModel.CopperPlate,
            Measure = Measure.Elcc,
            TimeLimited = "18:400:8",
            ToleranceMw = 4,
            Cov = 0.1,
        };
        Study study = StudyFile.Load(Repository.Sample(Rts)) with { Settings = settings };
        Truth truth = TruthCache.Find(study, () => LongRunAsync(study).GetAwaiter().GetResult());

        List<JudgedRun> runs = [];
        Method[] methods = selection.Method is Method named ? [named] : [Method.CrossEntropy, Method.Plain];
        foreach (Method method in methods)
        {
            string name = $"RTS-79 by {Bench.Name(method)}, against {truth.Low:F1} MW";
            Study byMethod = study with { Settings = settings with { Method = method } };
            JudgedRun[] ofMethod = await Trial.ForEachAsync(selection.Numbers(SeedsOfRts), async seed =>
                JudgedRun.OfElcc($"seed {seed}", name, await Trial.RunAsync(selection.Apply(byMethod, seed)), truth)
            );
            Row(name, [.. ofMethod.Select(run => new Search(run, "time-limited resource", IsFlat: false))]);
            runs.AddRange(ofMethod);
        }
        return runs;
    }

    /// <summary>
    /// The independent value is too coarse to judge by. So the truth is a long run, which must agree with it.
    /// </summary>
    private static async Task<Truth> LongRunAsync(Study study)
    {
        const double IndependentMw = 207;
        const double IndependentErrorMw = 2;

        StudySettings precise = study.Settings with { Method = Method.CrossEntropy, ToleranceMw = 0.3, Seed = 0 };
        double mw = (await StudyRunner.RunAsync(study with { Settings = precise })).ElccMw!.Value;
        return Math.Abs(mw - IndependentMw) <= IndependentErrorMw
            ? new(mw, mw)
            : throw new InvalidOperationException($"The long run's {mw:F1} MW disagrees with the independent value.");
    }

    private static void Row(string name, Search[] searches)
    {
        JudgedRun[] runs = [.. searches.Select(search => search.Run)];
        Figure[] figures = Limits.FiguresOf(runs);
        Bench.Row(
            name,
            $"{searches.Count(search => search.IsFlat)}",
            Limits.Converged([.. searches.Where(search => !search.IsFlat).Select(search => search.Run)]),
            Limits.Seconds(runs),
            Limits.Covered(figures),
            Limits.WorstMiss(figures)
        );
    }
}

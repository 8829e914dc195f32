using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Analyses;
using Reliability.Studies.Methods;
using Reliability.Studies.Runs;
using static System.FormattableString;

namespace Reliability.Studies.Capacity;

/// <summary>A search for MW, by convolution or by simulation, and its result.</summary>
internal sealed class CapacityWorkflow
{
    // With no sampling error, the search looks this many times nearer to the root than the tolerance.
    private const double ExactStepDivisor = 8;

    private readonly StudyContext context;
    private readonly AdequacyOptions adequacy;
    private readonly Measure measure;
    private readonly CapacityQuestion question;
    private readonly SearchRecord record;
    private readonly AdequacyResults results;

    public CapacityWorkflow(StudyContext context, AdequacyOptions adequacy, CapacityOptions options)
    {
        this.context = context;
        this.adequacy = adequacy;
        measure = options.Measure;
        question = CapacityQuestion.Of(context, options);
        record = new(question, options.ToleranceMw);
        results = new(context, adequacy.Analyses);
    }

    public async Task<PairableResult> RunAsync()
    {
        EstimationMethod method = adequacy.MethodFor(context);
        return method is SamplingMethod sampling ? await SimulateAsync(sampling) : await ConvolveAsync(method.Reason);
    }

    private async Task<PairableResult> SimulateAsync(SamplingMethod method)
    {
        SimulatedSearch search = new(context, question, record);
        StartedRun shown = await search.RunAsync(method, adequacy.Observed);
        StudyResult result = WithAnswer(results.OfRun(shown, search.StoppedBy(shown.Run)), search.Answer);
        return PairableResult.Of(result, shown.Run) with { CapacityErrors = search.Answer?.ErrorsMw ?? [] };
    }

    private async Task<PairableResult> ConvolveAsync(string? methodReason)
    {
        IndexSample target = question.Reference is null ? new(question.Limit, []) : Convolve(question.Reference);
        double stepMw = record.ToleranceMw() / ExactStepDivisor;
        CapacityAnswer? answer = await record.FindAsync(
            target,
            mw => Task.FromResult(Convolve(question.Family(mw))),
            question.FirstTriesMw,
            stepMw
        );

        PowerSystem shown = question.Reference ?? question.Family(answer?.Mw ?? question.RangeMw.Start);
        return new(WithAnswer(results.OfConvolution(context.GridOf(shown), methodReason), answer));
    }

    private IndexSample Convolve(PowerSystem system)
    {
        AdequacyIndices indices = new ExactIndices(context.GridOf(system)).Compute().Indices.System;
        Estimate index = question.Metric == Metric.Lole ? indices.LoleHoursPerYear : indices.EensMwhPerYear;
        return new(index.Value, []);
    }

    private StudyResult WithAnswer(StudyResult result, CapacityAnswer? answer)
    {
        double toleranceMw = record.ToleranceMw(answer);
        bool isPrecise = answer is { IsFlat: false } && answer.HalfWidthMw <= toleranceMw;
        CapacityValue? found = answer?.ToCapacityValue();
        result = result with
        {
            Converged = result.Converged && isPrecise,
            ElccMw = measure == Measure.Elcc ? found : null,
            EfcMw = measure == Measure.Efc ? found : null,
            PeakLoadMw = measure == Measure.PeakLoad ? found : null,
            FirmMw = measure == Measure.FirmCapacity ? found : null,
            Search = new(measure, question.Metric, record.Target, toleranceMw, record.Points),
        };
        if (isPrecise)
            return result;
        return result.WithWarnings(answer is null ? WhyNoAnswer(result.StoppedBy) : WhyImprecise(answer, toleranceMw));
    }

    private string IndexName => question.Metric.ToString().ToUpperInvariant();

    private string WhyNoAnswer(StopCause? stoppedBy)
    {
        if (stoppedBy is StopCause.User or StopCause.MaxTime)
            return "The search was stopped before it had an answer.";
        if (record.Target <= 0)
        {
            return "There is no answer: the system that sets the target lost no load, "
                + $"so its {IndexName} is flat at 0. Raise the load, or run more years.";
        }
        SearchPoint[] points = record.Points;
        return "There is no answer: the search could not bracket it. "
            + Invariant(
                $"{IndexName} does not cross {record.Target:G4} between {points[0].Mw:G4} and {points[^1].Mw:G4} MW."
            );
    }

    private string WhyImprecise(CapacityAnswer answer, double toleranceMw)
    {
        if (!answer.IsFlat)
        {
            return Invariant($"The interval is ±{answer.HalfWidthMw:G2} MW, and the tolerance ±{toleranceMw:G2} MW. ")
                + "Four times the years would halve it.";
        }
        string advice = question.Metric == Metric.Lole ? " The metric eens may tell them apart." : "";
        return Invariant($"{IndexName} is flat from about {answer.LowMw:G4} to {answer.HighMw:G4} MW, ")
            + $"so any value there holds it.{advice}";
    }
}

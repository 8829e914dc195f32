using Reliability.Core.Estimation;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses;

/// <summary>The estimates of the parts of a run's loss.</summary>
internal sealed class BreakdownEstimates<TKind>
    where TKind : unmanaged, Enum
{
    private readonly SampledIndices indices;
    private readonly YearsTally tally;
    private readonly Breakdown<TKind> breakdown;
    private readonly LossEstimate sampled;

    public BreakdownEstimates(SampledIndices indices)
    {
        this.indices = indices;
        tally = indices.Tally;
        sampled = indices.Sampled;
        Breakdown<TKind> byStratum = tally.Of<Breakdown<TKind>>();
        breakdown = byStratum.Strata == indices.Strata.Length ? byStratum : byStratum.Pooled();
    }

    /// <summary>The parts of a kind that have occurred, in order.</summary>
    public IEnumerable<LossPart<TKind>> PartsOf(TKind kind) => breakdown.PartsOf(kind);

    /// <summary>A part's sums in each stratum.</summary>
    public IEnumerable<LossPartSums> SumsOf(LossPart<TKind> part) =>
        Enumerable.Range(0, breakdown.Strata).Select(stratum => breakdown[stratum, part]);

    /// <summary>How many of the simulated years had a part.</summary>
    public int YearsWith(LossPart<TKind> part) => SumsOf(part).Sum(sums => sums.Years);

    /// <summary>
    /// The mean of a part less a share of another, which the observer gave in place of the system's loss. The sums lack
    /// the products of hours with events between the two, so the residual keeps the correlation of the part.
    /// </summary>
    public LossEstimate Residual(LossPart<TKind> part, double share, LossPart<TKind> whole)
    {
        LossEstimate own = Mean(part);
        LossEstimate residual = indices.Stratified(OfStratum);
        double ownSpread = Math.Sqrt(own.Variance.Hours * own.Variance.Events);
        double correlation = ownSpread > 0 ? own.HoursEventsCovariance / ownSpread : 0;
        double spread = Math.Sqrt(residual.Variance.Hours * residual.Variance.Events);
        return residual with { HoursEventsCovariance = correlation * spread };

        LossEstimate OfStratum(int stratum) =>
            LossEstimate.OfYears(
                tally.YearsByStratum[stratum],
                breakdown[stratum, part].AsLossSums(),
                slope: new(share, share, share),
                breakdown[stratum, whole].AsLossSums()
            );
    }

    /// <summary>The mean of a part less a multiple of the system's loss.</summary>
    public LossEstimate Mean(LossPart<TKind> part, Loss lessSystemTimes = default)
    {
        return indices.Stratified(OfStratum);

        LossEstimate OfStratum(int stratum)
        {
            LossSums own = breakdown[stratum, part].AsLossSums();
            LossSums system = tally.Sums(stratum)[tally.System];
            return LossEstimate.OfYears(tally.YearsByStratum[stratum], own, lessSystemTimes, system);
        }
    }

    /// <summary>A part of the system's indices. The parts of one kind add up to the whole.</summary>
    public AdequacyIndices Share(LossPart<TKind> part) => ShareOf(part).ToIndices(indices.Job.System.Grid.HoursPerYear);

    /// <summary>The mean over time of an amount that an observer gave as a part's hours. It may be above 1.</summary>
    public Estimate TimeAverage(LossPart<TKind> part) =>
        ShareOf(part).Times(1 / indices.Job.System.Grid.HoursPerYear).Hours;

    private LossEstimate ShareOf(LossPart<TKind> part)
    {
        LossEstimate own = Mean(part);
        bool controlMovedTheWhole = sampled.Mean.Hours > 0 && indices.System.Mean != sampled.Mean;
        if (controlMovedTheWhole)
            own = KeepingItsShare(part, own.Mean);

        // A part that was never seen could still be as large as one usual year's loss.
        int yearsWithLoss = tally.Counts.Loss.Years;
        bool mayBeUnseen = own.Mean.Hours <= 0 && yearsWithLoss > 0 && !indices.IsComplete;
        double unseenShare = mayBeUnseen ? 1.0 / yearsWithLoss : 0;
        Loss unseenVariance = indices.System.Mean * indices.System.Mean * (unseenShare * unseenShare);
        return own with { Variance = own.Variance + unseenVariance };
    }

    /// <summary>The same share of the system's estimate as the part has of the sample.</summary>
    private LossEstimate KeepingItsShare(LossPart<TKind> part, Loss mean)
    {
        LossEstimate system = indices.System;
        Loss share = OverSample(mean);
        Loss scale = OverSample(system.Mean);
        Loss variance = Mean(part, share).Variance * scale * scale + system.Variance * share * share;
        return new(share * system.Mean, variance, 0);
    }

    private Loss OverSample(Loss loss) =>
        new(loss.Hours / sampled.Mean.Hours, loss.EnergyMwh / sampled.Mean.EnergyMwh, Events: 0);
}

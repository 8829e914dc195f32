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
    public AdequacyIndices Share(LossPart<TKind> part)
    {
        LossEstimate own = Mean(part);
        bool controlMovedTheWhole = sampled.Mean.Hours > 0 && indices.System.Mean != sampled.Mean;
        if (controlMovedTheWhole)
            own = KeepingItsShare(part, own.Mean);

        // A part that was never seen could still be as large as one usual year's loss.
        int yearsWithLoss = tally.Counts.Loss.Years;
        double unseenShare = own.Mean.Hours > 0 || yearsWithLoss == 0 ? 0 : 1.0 / yearsWithLoss;
        Loss unseenVariance = indices.System.Mean * indices.System.Mean * (unseenShare * unseenShare);
        own = own with { Variance = own.Variance + unseenVariance };
        return own.ToIndices(indices.Job.System.Grid.HoursPerYear);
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

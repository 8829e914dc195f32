using Reliability.Core.Estimation;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses;

/// <summary>The estimates of the parts of a run's loss.</summary>
internal sealed class PartEstimates(SampledIndices indices)
{
    private readonly YearsTally tally = indices.Tally;
    private readonly LossEstimate sampled = indices.Sampled;

    public IEnumerable<Part> Of(PartKind kind) => tally.Parts.Of(kind);

    public int YearsWith(Part part) =>
        Enumerable.Range(0, indices.Strata.Length).Sum(stratum => tally.Parts[stratum, part].Years);

    /// <summary>The mean of a part less a multiple of the system's loss.</summary>
    public LossEstimate Less(Part part, Loss slope) =>
        indices.Stratified(stratum =>
            tally
                .Parts[stratum, part]
                .AsLossSums()
                .Less(slope, tally.Sums(stratum)[tally.System], tally.YearsByTilt[stratum])
        );

    /// <summary>A part of the system's indices. With a control variate it keeps its share of the sample, so that the parts still add up.</summary>
    public AdequacyIndices Share(Part part, double hoursPerYear)
    {
        LossEstimate own = Less(part, default);
        if (sampled.Mean.Hours > 0 && indices.System.Mean != sampled.Mean)
        {
            Loss share = new(own.Mean.Hours / sampled.Mean.Hours, own.Mean.EnergyMwh / sampled.Mean.EnergyMwh, 0);
            Loss scale = new(
                indices.System.Mean.Hours / sampled.Mean.Hours,
                indices.System.Mean.EnergyMwh / sampled.Mean.EnergyMwh,
                0
            );
            own = new(
                share * indices.System.Mean,
                Less(part, share).Variance * scale * scale + indices.System.Variance * share * share,
                0
            );
        }

        // A part that was never seen could still be as large as one usual year's.
        double unseen = own.Mean.Hours > 0 || tally.Counts.Loss.Years == 0 ? 0 : 1.0 / tally.Counts.Loss.Years;
        return (
            own with
            {
                Variance = own.Variance + indices.System.Mean * indices.System.Mean * (unseen * unseen),
            }
        ).ToIndices(hoursPerYear);
    }
}

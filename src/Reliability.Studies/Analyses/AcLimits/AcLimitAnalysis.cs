using Reliability.Core.Analyses;
using Reliability.Core.Analyses.AcLimits;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.AcLimits;

/// <summary>What an AC network adds to a result: the limits that bind, and the states with no solution.</summary>
internal sealed class AcLimitAnalysis : IStudyAnalysis
{
    public IAnalysis Observed => AcLimitObserver.Analysis;

    public static IStudyAnalysis? Parse(SettingsReview review) =>
        review.Settings.Network.IsAc() ? new AcLimitAnalysis() : null;

    public StudyResult AddToSampled(StudyResult result, SampledIndices indices)
    {
        Grid grid = indices.Job.System.Grid;
        BreakdownEstimates<AcLimitPart> parts = new(indices);
        IEnumerable<LimitRisk> limits = parts
            .PartsOf(AcLimitPart.Binding)
            .Select(part => RiskOfLimit(grid, parts, part));
        IEnumerable<ReactiveSupport> support = parts
            .PartsOf(AcLimitPart.ReactiveSupport)
            .Select(part => WorthOfSupport(grid, parts, part));
        AcResult ac = new()
        {
            Unsolvable = Unsolvable(grid, parts),
            Limits = [.. limits.OrderByDescending(row => ResultParts.Rank(row.EensMwhPerYear))],
            Support = [.. support.OrderBy(row => ResultParts.Rank(row.EpnsMwPerMvar))],
            DrawsPerYear = indices.Job.Plan.DrawsPerYear,
            ControlLossesMw = indices.Job.Control?.AllowanceMw,
        };
        return result.WithWarnings(AcWarnings.Of(indices, ac.Unsolvable)) with { Ac = ac };
    }

    private static UnsolvableStates Unsolvable(Grid grid, BreakdownEstimates<AcLimitPart> parts)
    {
        double count = parts.SumsOf(new(AcLimitPart.UnsolvableCount)).Sum(sums => sums.Total.Hours);
        AdequacyIndices all = parts.Share(new(AcLimitPart.Unsolvable));
        AdequacyIndices unconverged = parts.Share(new(AcLimitPart.SolverFailed));
        IEnumerable<RiskPart> buses = parts
            .PartsOf(AcLimitPart.Disconnected)
            .Select(part => parts.Share(part).Named(grid.Buses[part.Index].Id))
            .OrderByDescending(bus => ResultParts.Rank(bus.EensMwhPerYear));
        return new((long)count, all.LoleHoursPerYear, all.EensMwhPerYear, [.. buses], unconverged.EensMwhPerYear);
    }

    private static LimitRisk RiskOfLimit(Grid grid, BreakdownEstimates<AcLimitPart> parts, LossPart<AcLimitPart> part)
    {
        (int bus, AcLimit limit) = AcLimitObserver.LimitAt(part.Index);
        AdequacyIndices share = parts.Share(part);
        Estimate savedByEasing = parts.TimeAverage(part with { Kind = AcLimitPart.Dual });

        // A lower limit is eased by lowering it, so raising it adds to the shed.
        bool isLowerLimit = limit is AcLimit.MinVoltage or AcLimit.MinReactive;
        Estimate derivative = savedByEasing.Times(isLowerLimit ? 1 : -1);
        return new(grid.Buses[bus].Id, limit, share.LoleHoursPerYear, share.EensMwhPerYear, derivative);
    }

    private static ReactiveSupport WorthOfSupport(
        Grid grid,
        BreakdownEstimates<AcLimitPart> parts,
        LossPart<AcLimitPart> part
    )
    {
        (int bus, AcLimit limit) = AcLimitObserver.LimitAt(part.Index);
        return new(grid.Buses[bus].Id, Absorbs: limit == AcLimit.MinReactive, parts.TimeAverage(part).Times(-1));
    }
}

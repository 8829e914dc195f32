using Reliability.Core.Analyses;
using Reliability.Core.Analyses.AcLimits;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Analyses.Causes;
using static System.FormattableString;

namespace Reliability.Studies.Analyses.AcLimits;

/// <summary>Turns what <see cref="AcRisk"/> has summed into an <see cref="AcResult"/>.</summary>
internal sealed class AcAnalysis(YearsJob job, SampledIndices indices)
{
    private const double LeastShareToWarn = 0.001;

    private readonly Grid grid = job.Engine.Grid;
    private readonly PartEstimates parts = new(indices);

    private UnsolvableStates Unsolvable => field ??= FindUnsolvable();

    public AcResult Result() =>
        new()
        {
            Unsolvable = Unsolvable,
            Limits =
            [
                .. parts
                    .Of(PartKind.AcLimit)
                    .Select(Limit)
                    .OrderByDescending(row => WhenAndWhyParts.Rank(row.EensMwhPerYear)),
            ],
            Support =
            [
                .. parts
                    .Of(PartKind.ReactiveSupport)
                    .Select(Support)
                    .OrderBy(row => WhenAndWhyParts.Rank(row.EpnsMwPerMvar)),
            ],
            DrawsPerYear = job.Plan.UnitDraws,
            ControlLossesMw = job.UsesControl ? job.Engine.Control.AllowanceMw : null,
        };

    public IEnumerable<string> Warnings()
    {
        if (job.Engine.WithEvaluator(IntactShedMw) is > StateEvaluator.LossThresholdMw and double shedMw)
            yield return Invariant(
                $"With everything in service, the AC limits already shed {Rough(shedMw)} MW at the peak. Check the voltage and reactive limits, the shunts and the taps."
            );
        if (Unsolvable is { Count: > 0 } found)
        {
            string buses =
                string.Join(", ", found.Buses.Take(3).Select(bus => bus.Name))
                + (found.Buses.Count > 3 ? " and others" : "");
            yield return Invariant(
                $"For about {Rough(found.LoleHoursPerYear.Value)} hours a year there is no AC solution: no shedding of load keeps the limits. "
            ) + $"Buses are then disconnected until it does ({buses}), and their load counts as lost.";
            if (found.UnconvergedEensMwhPerYear.Value > LeastShareToWarn * indices.System.Mean.EnergyMwh)
            {
                yield return Invariant(
                    $"{Rough(100 * found.UnconvergedEensMwhPerYear.Value / indices.System.Mean.EnergyMwh)} % of EENS is from states in which the AC solver did not converge, "
                )
                    + "and which count as having no solution. The usual cause is a tap or a phase shift that drives more round a loop than its ratings allow.";
            }
        }
        if (grid.Links.Length > 0)
            yield return "DC links are lossless, and neither give nor take reactive power. Give a converter's reactive range to its bus, as q_min_mvar and q_max_mvar.";
    }

    private static string Rough(double value) => value >= 10 ? Invariant($"{value:N0}") : Invariant($"{value:G2}");

    /// <summary>0 if a copper plate would shed load too.</summary>
    private double IntactShedMw(StateEvaluator evaluator)
    {
        AcNetwork network = job.Engine.Ac!;
        evaluator.Reset(network.PeakYearKind);
        return evaluator.State.ShortfallMw(network.PeakHour) > 0 ? 0 : evaluator.Shed(network.PeakHour);
    }

    private AdequacyIndices Share(Part part) => parts.Share(part, grid.HoursPerYear);

    private UnsolvableStates FindUnsolvable()
    {
        double count = Enumerable
            .Range(0, indices.Strata.Length)
            .Sum(stratum => indices.Tally.Parts[stratum, new(PartKind.UnsolvableCount, 0)].X.Hours);
        AdequacyIndices all = Share(new(PartKind.Unsolvable, 0));
        IEnumerable<RiskPart> buses =
            from part in parts.Of(PartKind.Disconnected)
            let share = Share(part)
            orderby WhenAndWhyParts.Rank(share.EensMwhPerYear) descending
            select new RiskPart(grid.Buses[part.Index].Id, share.LoleHoursPerYear, share.EensMwhPerYear);
        return new(
            (long)count,
            all.LoleHoursPerYear,
            all.EensMwhPerYear,
            [.. buses],
            Share(new(PartKind.SolverFailed, 0)).EensMwhPerYear
        );
    }

    private LimitRisk Limit(Part part)
    {
        ((int bus, AcLimit limit), AdequacyIndices share) = (AcRisk.LimitAt(part.Index), Share(part));
        Estimate saved = Share(part with { Kind = PartKind.AcLimitDual }).Lolp;
        return new(
            grid.Buses[bus].Id,
            limit,
            share.LoleHoursPerYear,
            share.EensMwhPerYear,
            saved.Times(limit is AcLimit.MinVoltage or AcLimit.MinReactive ? 1 : -1)
        );
    }

    private ReactiveSupport Support(Part part)
    {
        (int bus, AcLimit limit) = AcRisk.LimitAt(part.Index);
        return new(grid.Buses[bus].Id, limit == AcLimit.MinReactive, Share(part).Lolp.Times(-1));
    }
}

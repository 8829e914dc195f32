using Reliability.Core.Dispatch;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using static System.FormattableString;

namespace Reliability.Studies.Analyses.AcLimits;

/// <summary>What a reader must know before trusting the result of an AC study.</summary>
internal static class AcWarnings
{
    private const double LeastUnconvergedShare = 0.001;
    private const int MostBusesNamed = 3;

    public static IEnumerable<string> Of(SampledIndices indices, UnsolvableStates unsolvable)
    {
        SimulatedSystem system = indices.Job.System;
        double intactShedMw = system.WithEvaluator(IntactShedMw);
        if (intactShedMw > StateEvaluator.LossThresholdMw)
        {
            yield return "With everything in service, the AC limits already shed "
                + $"{Rough(intactShedMw)} MW at the peak. "
                + "Check the voltage and reactive limits, the shunts and the taps.";
        }

        if (unsolvable.Count > 0)
        {
            yield return $"For about {Rough(unsolvable.LoleHoursPerYear.Value)} hours a year there is no AC solution: "
                + "no shedding of load keeps the limits. "
                + $"Buses are then disconnected until it does ({Named(unsolvable.Buses)}), "
                + "and their load counts as lost.";
        }

        double eensMwh = indices.System.Mean.EnergyMwh;
        double unconvergedMwh = unsolvable.UnconvergedEensMwhPerYear.Value;
        if (unconvergedMwh > LeastUnconvergedShare * eensMwh)
        {
            yield return $"{Rough(100 * unconvergedMwh / eensMwh)} % of EENS is from states in which the AC solver "
                + "did not converge, and which count as having no solution. "
                + "The usual cause is a tap or a phase shift that drives more round a loop than its ratings allow.";
        }

        if (system.Grid.Links.Length > 0)
        {
            yield return "DC links are lossless, and neither give nor take reactive power. "
                + "Give a converter's reactive range to its bus, as q_min_mvar and q_max_mvar.";
        }
    }

    /// <summary>It is 0 if a copper plate would shed load too.</summary>
    private static double IntactShedMw(StateEvaluator evaluator)
    {
        (YearKind yearKind, int hour) = evaluator.State.Grid.Peak();
        evaluator.Reset(yearKind);
        return evaluator.State.ShortfallMw(hour) > 0 ? 0 : evaluator.Shed(hour);
    }

    private static string Named(IReadOnlyList<RiskPart> buses)
    {
        string first = string.Join(", ", buses.Take(MostBusesNamed).Select(bus => bus.Name));
        return buses.Count > MostBusesNamed ? $"{first} and others" : first;
    }

    private static string Rough(double value) => value >= 10 ? Invariant($"{value:N0}") : Invariant($"{value:G2}");
}

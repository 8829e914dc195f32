using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Curtailment;
using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Simulation.Years;
using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.Curtailment;

/// <summary>
/// Adds wind curtailment to an adequacy result, from a pass of its own. Load comes first, so the indices are not
/// touched.
/// </summary>
internal sealed class CurtailmentAnalysis(CurtailmentOptions options) : IStudyAnalysis
{
    // Unless the study fixes its years, the pass stops at about this much counted work: some half a minute of one core.
    private const double MostWork = 3e10;

    // With nothing to curtail, these are enough to give every figure an error of 0.
    private const int YearsWithNoWind = 2;

    public bool DrawsHistories => true;

    public static IStudyAnalysis? Parse(SettingsReview review) =>
        CurtailmentOptions.Parse(review) is { } options ? new CurtailmentAnalysis(options) : null;

    public async Task<StudyResult> AddOwnPassesAsync(StudyResult result, StudyContext context)
    {
        PowerSystem system = context.Case.System;
        CurtailmentRule rule = options.RuleFor(system);
        SequentialRun run = await SimulateAsync(context, rule);
        if (run.Years == 0)
        {
            result = result with { Converged = false, StoppedBy = context.Executor.Stop };
            return result.WithWarnings("The run was stopped before it came to the curtailment.");
        }

        CurtailmentResult curtailment = Summarise(run, rule, system);
        if (!curtailment.Converged)
            result = result.WithWarnings(
                $"The curtailment did not reach the target COV in {run.Years} years. The setting years runs more."
            );
        if (Traits.Memory(context.Case) is not null)
            result = result.WithWarnings(
                "Stores and time-limited resources are run for reliability alone, and are left out of the curtailment."
            );
        return result with { Curtailment = curtailment };
    }

    private static CurtailmentResult Summarise(SequentialRun run, CurtailmentRule rule, PowerSystem system)
    {
        Grid grid = run.Job.System.Grid;
        bool hasWind = rule.Curtailable.Count > 0;
        BreakdownEstimates<CurtailmentPart> parts = new(run.Indices);
        string[] circuitIds = grid.CircuitIds();
        IEnumerable<CurtailingCircuit> circuits = parts
            .PartsOf(CurtailmentPart.Circuit)
            .Select(OfCircuit)
            .OrderByDescending(circuit => ResultParts.Rank(circuit.EnergyMwhPerYear));
        return new()
        {
            Years = run.Years,
            Converged = run.IsConverged || !hasWind,
            Insecure = rule.MustRun.Count > 0 ? Insecure(rule, system) : null,
            Total = SpellsOf(hasWind ? run.Indices.System : default),
            ByMustRun = OfCause(CurtailmentCause.MustRun),
            ByNetwork = OfCause(CurtailmentCause.Network),
            ByBoth = OfCause(CurtailmentCause.Both),
            Circuits = [.. circuits.Take(ResultParts.MostListed)],
        };

        SpellIndices SpellsOf(LossEstimate estimate) => AsSpells(estimate.ToIndices(grid.HoursPerYear));

        SpellIndices OfCause(CurtailmentCause cause) => SpellsOf(parts.Mean(new(CurtailmentPart.Cause, (int)cause)));

        CurtailingCircuit OfCircuit(LossPart<CurtailmentPart> part)
        {
            SpellIndices spells = SpellsOf(parts.Mean(part));
            return new(circuitIds[part.Index], spells.HoursPerYear, spells.EnergyMwhPerYear);
        }
    }

    /// <summary>When the must-run units in service cannot give their minimum.</summary>
    private static SpellIndices Insecure(CurtailmentRule rule, PowerSystem system)
    {
        ExactIndices exact = new(new Grid(rule.MustRunAlone(system)));
        return AsSpells(exact.Compute().Indices.System);
    }

    private static SpellIndices AsSpells(AdequacyIndices indices) =>
        new(
            indices.Lolp,
            indices.LoleHoursPerYear,
            indices.EensMwhPerYear,
            indices.EpnsMw,
            indices.LolfPerYear,
            indices.LoldHours
        );

    private async Task<SequentialRun> SimulateAsync(StudyContext context, CurtailmentRule rule)
    {
        Grid grid = context.GridOf(rule.Separate(context.Case.System));
        SimulatedSystem system = new(new CurtailmentModel(grid, options.LimitsFlows, rule), context.Run.Seed);
        YearsJob job = new(system, SequentialYears.Plain(grid))
        {
            SystemOnly = true,
            Analyses = [CurtailmentObserver.Analysis],
        };
        SequentialRun run = new(context, job);
        if (rule.Curtailable.Count == 0)
            await run.RunToAsync(YearsWithNoWind);
        else if (context.Run.FixedYears is null)
            await run.FinishWithinAsync(MostWork);
        else
            await run.FinishAsync();
        return run;
    }
}

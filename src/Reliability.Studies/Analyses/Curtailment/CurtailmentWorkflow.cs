using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Curtailment;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Studies.Analyses.Causes;
using Reliability.Studies.Definition;
using Reliability.Studies.Runs;

namespace Reliability.Studies.Analyses.Curtailment;

/// <summary>Adds wind curtailment to an adequacy result, from a pass of its own. Load comes first, so its indices are not touched.</summary>
internal static class CurtailmentWorkflow
{
    // Unless the study fixes its years, the pass stops at about this much counted work: some half a minute of one core.
    private const double MostWork = 3e10;
    private const int Listed = 20;

    public static IEnumerable<(string Setting, string Cause)> Problems(StudySettings settings, PowerSystem? system)
    {
        if (settings.Curtailment != true)
        {
            if (settings is not { MustRun: null, MustRunMw: null, Curtailable: null })
                yield return (
                    settings.MustRun is not null ? "mustRun"
                    : settings.MustRunMw is not null ? "mustRunMw"
                    : "curtailable",
                    "this has no effect without curtailment."
                );
            yield break;
        }
        if (settings.MustRun is null != settings.MustRunMw is null)
            yield return (
                settings.MustRun is null ? "mustRunMw" : "mustRun",
                "a must-run set needs both its units, in mustRun, and their least total output, in mustRunMw."
            );
        if (settings.MustRunMw is not (null or >= 0 and <= 1e9))
            yield return ("mustRunMw", $"{settings.MustRunMw} is not between 0 and 1e9.");
        if (settings.Measure is not null || settings.Network is not (NetworkModel.Dc or NetworkModel.CopperPlate))
            yield return ("curtailment", "this needs a run without a measure, on a DC network or a copper plate.");
        if (system is null)
            yield break;

        CurtailmentRule rule = RuleOf(settings, system);
        foreach (
            (string key, string id) in rule
                .MustRun.Select(id => ("mustRun", id))
                .Concat(rule.Curtailable.Select(id => ("curtailable", id)))
        )
        {
            if (system.Generators.FirstOrDefault(unit => unit.Id == id) is not Generator unit)
                yield return (key, $"no unit has the id {id}.");
            else if (system.EmissionCaps.Any(cap => cap.Plant == (unit.Plant ?? unit.Id)))
                yield return (key, $"unit {id} is under an emission cap, which this study cannot combine with that.");
            else if (key == "mustRun" && (unit.Series is not null || rule.Curtailable.Contains(id)))
                yield return (key, $"unit {id} follows a series or is curtailable, so it cannot be made to run.");
        }
        if (rule.Curtailable.Count == 0 && settings.MustRun is null)
            yield return (
                "curtailment",
                "there is nothing to curtail: no unit has a value in the column series. Give the wind units one, or name units in curtailable."
            );
    }

    public static async Task<StudyResult> AddToAsync(StudyResult result, StudyContext context)
    {
        PowerSystem system = context.Study.Scaled();
        CurtailmentRule rule = RuleOf(context.Settings, system);
        Grid grid = context.GridOf(rule.Separate(system));
        SimulatedSystem engine = new(grid, context.Settings.Network == NetworkModel.Dc, context.Settings.Seed)
        {
            MustRunMw = rule.MustRunMw,
        };
        SequentialRun run = new(
            context,
            new(engine, SamplingPlan.Plain(grid)) { SystemOnly = true, Analyses = Observations.Culprits }
        );
        await (
            rule.Curtailable.Count == 0 ? run.RunToAsync(2)
            : context.Settings.Years is null ? run.FinishWithinAsync(MostWork)
            : run.FinishAsync()
        );
        if (run.Tally.Years == 0)
            return result with
            {
                Converged = false,
                StoppedBy = context.Executor.Stop,
                Warnings = [.. result.Warnings, "The run was stopped before it came to the curtailment."],
            };

        PartEstimates parts = new(run.Indices);
        SpellIndices Of(PartKind kind, long index) =>
            Spells(parts.Less(new(kind, index), default).ToIndices(grid.HoursPerYear));
        string[] circuits = [.. grid.Lines.Select(line => line.Id), .. grid.Links.Select(link => link.Id)];
        CurtailmentResult curtailment = new()
        {
            Years = run.Tally.Years,
            Converged = run.IsConverged || rule.Curtailable.Count == 0,
            Insecure = context.Settings.MustRun is null
                ? null
                : Spells(new ExactIndices(new(rule.MustRunAlone(system))).Compute().Indices.System),
            Total = Spells((rule.Curtailable.Count == 0 ? default : run.Indices.System).ToIndices(grid.HoursPerYear)),
            ByMustRun = Of(PartKind.Cause, (int)CurtailmentCause.MustRun),
            ByNetwork = Of(PartKind.Cause, (int)CurtailmentCause.Network),
            ByBoth = Of(PartKind.Cause, (int)CurtailmentCause.Both),
            Circuits =
            [
                .. parts
                    .Of(PartKind.Binding)
                    .Select(line => (Id: circuits[line.Index], Spells: Of(PartKind.Binding, line.Index)))
                    .OrderByDescending(line => WhenAndWhyParts.Rank(line.Spells.EnergyMwhPerYear))
                    .Take(Listed)
                    .Select(line => new CurtailingCircuit(
                        line.Id,
                        line.Spells.HoursPerYear,
                        line.Spells.EnergyMwhPerYear
                    )),
            ],
        };
        string?[] warnings =
        [
            curtailment.Converged
                ? null
                : $"The curtailment did not reach the target COV in {curtailment.Years} years. The setting years runs more.",
            system.Stores.IsEmpty && system.TimeLimited.IsEmpty
                ? null
                : "Stores and time-limited resources are run for reliability alone, and are left out of the curtailment.",
        ];
        return result with { Curtailment = curtailment, Warnings = [.. result.Warnings, .. warnings.OfType<string>()] };
    }

    private static CurtailmentRule RuleOf(StudySettings settings, PowerSystem system) =>
        new(
            settings.Curtailable is null
                ? [.. system.Generators.Where(unit => unit.Series is not null).Select(unit => unit.Id)]
                : Portfolio.Split(settings.Curtailable).ToHashSet(),
            Portfolio.Split(settings.MustRun).ToHashSet(),
            settings.MustRunMw ?? 0
        );

    private static SpellIndices Spells(AdequacyIndices indices) =>
        new(
            indices.Lolp,
            indices.LoleHoursPerYear,
            indices.EensMwhPerYear,
            indices.EpnsMw,
            indices.LolfPerYear,
            indices.LoldHours
        );
}

using Reliability.Core.Model;
using Reliability.Studies.Analyses.Curtailment;
using Reliability.Studies.CriticalStates;
using Reliability.Studies.Definition;
using Reliability.Studies.Networks.Ac;
using Reliability.Studies.OperatingRisk;
using Reliability.Studies.Settings;

namespace Reliability;

/// <summary>Finds settings that are out of range, or that do not suit each other or the system.</summary>
internal static class SettingsCheck
{
    private const int MostYears = 1_000_000_000;
    private const double LargestScale = 1e6;

    /// <summary>Each problem, with its setting's key in a study file.</summary>
    public static IEnumerable<(string Setting, string Cause)> Problems(StudySettings settings, PowerSystem? system) =>
        [
            .. OfRun(settings, system),
            .. OfResources(settings, system),
            .. SearchSettingsCheck.Problems(settings),
            .. OfAnalyses(settings),
            .. CurtailmentWorkflow.Problems(settings, system),
            .. OperatingCheck.Problems(settings, system),
            .. AcCheck.Problems(settings, system),
        ];

    /// <summary>Whether the settings that change a system are sound, so that a further check may apply them.</summary>
    public static bool CanScale(StudySettings settings, PowerSystem system) =>
        !OfRun(settings, system).Concat(OfResources(settings, system)).Any();

    private static IEnumerable<(string Setting, string Cause)> OfAnalyses(StudySettings settings)
    {
        if (settings.LoadTiers is string tiers && NumberLists.Tiers(tiers) is null)
            yield return (
                "loadTiers",
                $"\"{tiers}\" is not two to nine shares that add up to 1, such as 0.25,0.25,0.5."
            );
        if (settings.DamageFunction is string damage && NumberLists.DamageFunction(damage) is null)
            yield return (
                "damageFunction",
                $"\"{damage}\" is not a list of HOURS:COST with rising hours, such as 1:4000,4:12000."
            );
        if (settings.ValueOfLostLoad is not (null or > 0 and <= 1e12))
            yield return ("valueOfLostLoad", $"{settings.ValueOfLostLoad} is not above 0 and at most 1e12.");
        if (settings is { DamageFunction: not null, Diagnose: not true })
            yield return ("damageFunction", "this needs whole events, so it has no effect without diagnose.");
        if (settings is { CrossEntropy: not null, Method: not Method.StateSampling })
            yield return (
                "crossEntropy",
                "this has no effect without the method state-sampling. For sequential simulation, use the method cross-entropy."
            );
        if (settings is { Measure: not null } and ({ Diagnose: true } or { Sensitivities: true }))
            yield return (
                settings.Diagnose == true ? "diagnose" : "sensitivities",
                "this belongs to a run without a measure, since a search has many systems."
            );
    }

    private static IEnumerable<(string Setting, string Cause)> OfResources(StudySettings settings, PowerSystem? system)
    {
        Portfolio portfolio = new(settings);
        foreach (
            (string key, double? value) in new[]
            {
                ("addedMw", settings.AddedMw),
                ("addedHours", settings.AddedHours),
                ("toleranceMw", settings.ToleranceMw),
            }
        )
        {
            if (value is not (null or > 0 and <= 1e9))
                yield return (key, $"{value} is not above 0 and at most 1e9.");
        }
        if (settings is { Measure: Measure.Elcc or Measure.Efc } && portfolio.IsEmpty)
            yield return (
                "measure",
                "there is nothing to value. Name it with timeLimited, battery, firm or resources (--time-limited BUS:MW:HOURS, and so on)."
            );

        // A setting that could have no effect is a mistake, and would otherwise go unnoticed.
        (string Key, bool IsIdle, string Needs)[] dependants =
        [
            ("continuous", settings is { Continuous: true, TimeLimited: null }, "timeLimited"),
            (
                "addedMw",
                settings is { AddedMw: not null, TimeLimited: null, Battery: null, Firm: null },
                "timeLimited, battery or firm"
            ),
            (
                "addedHours",
                settings is { AddedHours: not null, TimeLimited: null, Battery: null },
                "timeLimited or battery"
            ),
            (
                "resources",
                settings is { Resources: not null, Measure: not (Measure.Elcc or Measure.Efc) },
                "the measure elcc or efc"
            ),
        ];
        foreach ((string key, _, string needs) in dependants.Where(dependant => dependant.IsIdle))
            yield return (key, $"this has no effect without {needs}.");
        foreach ((string, string) problem in portfolio.Problems(system))
            yield return problem;
    }

    private static IEnumerable<(string Setting, string Cause)> OfRun(StudySettings settings, PowerSystem? system)
    {
        if (!Enum.IsDefined(settings.Kind))
            yield return ("kind", $"{settings.Kind} is not a kind of study.");
        if (settings is { Kind: not StudyKind.Adequacy, Measure: not null })
            yield return ("measure", "only a study of the kind adequacy can search for a capacity.");
        if (!Enum.IsDefined(settings.Method))
            yield return ("method", $"{settings.Method} is not a method.");
        if (!Enum.IsDefined(settings.Network))
            yield return ("network", $"{settings.Network} is not a network model.");
        if (!Enum.IsDefined(settings.Rating))
            yield return ("rating", $"{settings.Rating} is not a rating.");
        if (!Enum.IsDefined(settings.LoadShape))
            yield return ("loadShape", $"{settings.LoadShape} is not a load shape.");
        if (settings.LoadUncertainty is not (>= 0 and <= 0.3))
            yield return (
                "loadUncertainty",
                $"{settings.LoadUncertainty} is not between 0 and 0.3. A standard deviation of 2 % is written 0.02."
            );
        if (settings is { Method: Method.Exact, Network: not NetworkModel.CopperPlate })
            yield return (
                "method",
                "the exact method holds only for a copper plate. Set the network to copper-plate, or choose another method."
            );
        if (settings.Cov is not (> 0 and < 1))
            yield return ("cov", $"{settings.Cov} is not between 0 and 1. A target of 2 % is written 0.02.");

        foreach ((string key, int? years) in new[] { ("years", settings.Years), ("maxYears", settings.MaxYears) })
        {
            if (years is < 1 or > MostYears)
                yield return (key, $"{years} is not between 1 and {MostYears}.");
        }
        if (settings.MaxTime is not (null or > 0 and <= 1e8))
            yield return ("maxTime", $"{settings.MaxTime} seconds is not above 0 and at most 1e8.");
        if (settings.Threads < 1)
            yield return ("threads", $"{settings.Threads} is less than 1.");

        foreach (
            (string key, double scale) in new[]
            {
                ("loadScale", settings.LoadScale),
                ("capacityScale", settings.CapacityScale),
                ("ratingScale", settings.RatingScale),
            }
        )
        {
            if (scale is not (> 0 and <= LargestScale))
                yield return (key, $"{scale} is not above 0 and at most {LargestScale}.");
        }
        if (settings.OutageScale is not (>= 0 and <= LargestScale))
            yield return ("outageScale", $"{settings.OutageScale} is not between 0 and {LargestScale}.");
        else if (
            system?.Generators.FirstOrDefault(unit => Impaired(unit) * settings.OutageScale >= 1) is Generator unit
        )
            yield return (
                "outageScale",
                $"{settings.OutageScale} would raise the unavailability of unit {unit.Id} from {Impaired(unit):G3} to 1 or more."
            );
    }

    /// <exception cref="InvalidStudyException">There is a problem.</exception>
    public static void Require(Study study)
    {
        InputProblem[] problems =
        [
            .. Problems(study.Settings, study.System)
                .Select(problem => new InputProblem($"setting {problem.Setting}: {problem.Cause}")),
        ];
        if (study is { Settings.Kind: not StudyKind.Adequacy, Sweep.IsEmpty: false })
            problems = [.. problems, new("setting kind: only a study of the kind adequacy can be a sweep.")];
        if (problems.Length > 0)
            throw new InvalidStudyException(problems);
    }

    private static double Impaired(Generator unit) =>
        (unit.Outage?.Unavailability ?? 0) + unit.Derates.Sum(derate => derate.Probability);
}

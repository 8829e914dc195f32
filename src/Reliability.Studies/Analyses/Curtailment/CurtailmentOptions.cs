using Reliability.Core.Analyses.Curtailment;
using Reliability.Core.Model;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.Curtailment;

/// <summary>The settings of a study of wind curtailment.</summary>
/// <param name="Curtailable">The units whose curtailment counts, or null for all that follow a series.</param>
/// <param name="MustRun">The units that must together give <paramref name="MustRunMw"/>; there may be none.</param>
/// <param name="MustRunMw">Their least total output.</param>
/// <param name="LimitsFlows">True for the DC network, and false for a copper plate.</param>
internal sealed record CurtailmentOptions(
    HashSet<string>? Curtailable,
    HashSet<string> MustRun,
    double MustRunMw,
    bool LimitsFlows
)
{
    /// <summary>Null unless the study asks for curtailment.</summary>
    public static CurtailmentOptions? Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        if (settings.Curtailment != true)
        {
            if (FirstGiven(settings) is string key)
                review.RejectIfIdle(isIdle: true, key, "curtailment");
            return null;
        }

        bool namesUnits = settings.MustRun is not null;
        bool givesMw = settings.MustRunMw is not null;
        review.RejectIf(
            namesUnits != givesMw,
            namesUnits ? "mustRun" : "mustRunMw",
            "a must-run set needs both its units, in mustRun, and their least total output, in mustRunMw."
        );
        review.CheckSizeOrZero("mustRunMw", settings.MustRunMw);
        bool isLossless = settings.Network is NetworkModel.Dc or NetworkModel.CopperPlate;
        review.RejectIf(
            settings.Measure is not null || !isLossless,
            "curtailment",
            "this needs a run without a measure, on a DC network or a copper plate."
        );

        CurtailmentOptions options = new(
            settings.Curtailable is null ? null : [.. SettingLists.Items(settings.Curtailable)],
            [.. SettingLists.Items(settings.MustRun)],
            settings.MustRunMw ?? 0,
            LimitsFlows: settings.Network == NetworkModel.Dc
        );
        if (review.System is not null)
            options.CheckUnits(review.System, review);
        return options;
    }

    public CurtailmentRule RuleFor(PowerSystem system)
    {
        IEnumerable<Generator> followSeries = system.Generators.Where(unit => unit.Series is not null);
        return new(Curtailable ?? [.. followSeries.Select(unit => unit.Id)], MustRun, MustRunMw);
    }

    private static string? FirstGiven(StudySettings settings) =>
        settings switch
        {
            { MustRun: not null } => "mustRun",
            { MustRunMw: not null } => "mustRunMw",
            { Curtailable: not null } => "curtailable",
            _ => null,
        };

    /// <summary>
    /// Null, with the setting rejected, unless the system has this unit and no emission cap binds it.
    /// </summary>
    private static Generator? UncappedUnit(PowerSystem system, SettingsReview review, string key, string id)
    {
        Generator? unit = system.Generators.FirstOrDefault(unit => unit.Id == id);
        if (unit is null)
            review.Reject(key, $"no unit has the id {id}.");
        else if (system.EmissionCaps.Any(cap => cap.Plant == (unit.Plant ?? unit.Id)))
            review.Reject(key, $"unit {id} is under an emission cap, which this study cannot combine with that.");
        else
            return unit;
        return null;
    }

    private void CheckUnits(PowerSystem system, SettingsReview review)
    {
        IReadOnlyCollection<string> curtailable = RuleFor(system).Curtailable;
        foreach (string id in MustRun)
        {
            Generator? unit = UncappedUnit(system, review, "mustRun", id);
            if (unit is not null && (unit.Series is not null || curtailable.Contains(id)))
                review.Reject("mustRun", $"unit {id} follows a series or is curtailable, so it cannot be made to run.");
        }
        foreach (string id in curtailable)
            UncappedUnit(system, review, "curtailable", id);

        review.RejectIf(
            curtailable.Count == 0 && MustRun.Count == 0,
            "curtailment",
            "there is nothing to curtail: no unit has a value in the column series. "
                + "Give the wind units one, or name units in curtailable."
        );
    }
}

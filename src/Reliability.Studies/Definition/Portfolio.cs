using Reliability.Core.Model;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Definition;

/// <summary>The resources that a study's settings add, leave out, or ask the worth of.</summary>
internal sealed record Portfolio
{
    private const double BatteryEfficiency = 0.85;

    public required TimeLimited[] AddedTimeLimited { get; init; }

    public required Store[] AddedStores { get; init; }

    public required Generator[] AddedFirm { get; init; }

    /// <summary>The ids that the study leaves out altogether.</summary>
    public required string[] Without { get; init; }

    /// <summary>The ids of the system's own resources whose worth is asked.</summary>
    public required string[] Existing { get; init; }

    /// <summary>The ids of all the resources whose worth is asked, once they have been added.</summary>
    public string[] Valued =>
        [
            .. Existing,
            .. AddedTimeLimited.Select(resource => resource.Id),
            .. AddedStores.Select(store => store.Id),
            .. AddedFirm.Select(unit => unit.Id),
        ];

    public static Portfolio Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        review.CheckSize("addedMw", settings.AddedMw);
        review.CheckSize("addedHours", settings.AddedHours);
        RejectIdle(review);

        List<AddedResource> timeLimited = AddedResource.ParseList(
            review,
            "timeLimited",
            settings.TimeLimited,
            AddedForm.HoursOfDay
        );
        List<AddedResource> batteries = AddedResource.ParseList(review, "battery", settings.Battery, AddedForm.Hours);
        List<AddedResource> firm = AddedResource.ParseList(review, "firm", settings.Firm, AddedForm.MwAlone);
        Portfolio portfolio = new()
        {
            AddedTimeLimited = [.. timeLimited.Select(added => AsTimeLimited(added, settings.Continuous == true))],
            AddedStores = [.. batteries.Select(AsBattery)],
            AddedFirm = [.. firm.Select(added => new Generator(added.Id, added.Bus, added.Mw))],
            Without = SettingLists.Items(settings.Without),
            Existing = SettingLists.Items(settings.Resources),
        };

        foreach (string id in portfolio.Without)
            NamesOneThing(review, "without", id);
        foreach (string id in portfolio.Existing)
        {
            if (NamesOneThing(review, "resources", id) && portfolio.Without.Contains(id))
                review.Reject("resources", $"{id} is also left out by the setting without.");
        }
        return portfolio;
    }

    public PowerSystem AddTo(PowerSystem system) =>
        system with
        {
            TimeLimited = [.. system.TimeLimited, .. AddedTimeLimited],
            Stores = [.. system.Stores, .. AddedStores],
            Generators = [.. system.Generators, .. AddedFirm],
        };

    private static TimeLimited AsTimeLimited(AddedResource added, bool isContinuous) =>
        new(added.Id, added.Bus, added.Mw, added.Hours) { IsContinuous = isContinuous };

    private static Store AsBattery(AddedResource added) =>
        new(added.Id, added.Bus, added.Mw, added.Mw, added.Mw * added.Hours) { Efficiency = BatteryEfficiency };

    private static void RejectIdle(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        bool addsHours = settings.TimeLimited is not null || settings.Battery is not null;
        bool addsMw = addsHours || settings.Firm is not null;
        bool valuesResources = settings.Measure is Measure.Elcc or Measure.Efc;

        review.RejectIf(
            valuesResources && !addsMw && settings.Resources is null,
            "measure",
            "there is nothing to value. Name it with timeLimited, battery, firm or resources "
                + "(--time-limited BUS:MW:HOURS, and so on)."
        );
        review.RejectIfIdle(settings.Continuous == true && settings.TimeLimited is null, "continuous", "timeLimited");
        review.RejectIfIdle(settings.AddedMw is not null && !addsMw, "addedMw", "timeLimited, battery or firm");
        review.RejectIfIdle(settings.AddedHours is not null && !addsHours, "addedHours", "timeLimited or battery");
        review.RejectIfIdle(settings.Resources is not null && !valuesResources, "resources", "the measure elcc or efc");
    }

    /// <summary>Rejects an id that the system has not, or has twice. With no system, every id passes.</summary>
    private static bool NamesOneThing(SettingsReview review, string key, string id)
    {
        int count = review.System?.Equipment().Count(item => item.Id == id) ?? 1;
        review.RejectIf(count == 0, key, $"no unit, branch, link, store or time-limited resource has the id {id}.");
        review.RejectIf(count > 1, key, $"several things have the id {id}. Give them different ids.");
        return count == 1;
    }
}

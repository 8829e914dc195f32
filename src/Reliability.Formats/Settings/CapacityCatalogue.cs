namespace Reliability.Formats.Settings;

/// <summary>The part of <see cref="SettingCatalogue"/> that adds resources and finds what they are worth.</summary>
internal static class CapacityCatalogue
{
    /// <summary>The settings that add resources to the system, and size what is added.</summary>
    public static IReadOnlyList<Setting> OfAddedResources { get; } =
    [
        Setting.List(
            "timeLimited",
            "BUS:MW:HOURS",
            (settings, list) => settings with { TimeLimited = list },
            "Resources to add that run for so many hours a day."
        ),
        Setting.Switch(
            "continuous",
            (settings, isOn) => settings with { Continuous = isOn },
            "Use those resources in one block a day."
        ),
        Setting.List(
            "battery",
            "BUS:MW:HOURS",
            (settings, list) => settings with { Battery = list },
            "Stores to add, which start full and have a round trip of 85 %."
        ),
        Setting.Number(
            "addedMw",
            "MW",
            (settings, value) => settings with { AddedMw = value },
            "Replaces the MW of everything that is added."
        ),
        Setting.Number(
            "addedHours",
            "HOURS",
            (settings, value) => settings with { AddedHours = value },
            "Replaces the hours of everything that is added."
        ),
    ];

    /// <summary>The settings of a search for a capacity in MW, such as an ELCC.</summary>
    public static IReadOnlyList<Setting> OfSearch { get; } =
    [
        Setting.Choice<Measure>(
            "measure",
            (settings, choice) => settings with { Measure = choice },
            "What to search for."
        ),
        Setting.List(
            "resources",
            "ID",
            (settings, list) => settings with { Resources = list },
            "The system's own equipment to value, along with what is added."
        ),
        Setting.Choice<Metric>(
            "metric",
            (settings, choice) => settings with { Metric = choice },
            "The index that a search holds."
        ),
        Setting.Choice<Growth>(
            "growth",
            (settings, choice) => settings with { Growth = choice },
            "How a search adds load: the same MW in every hour, or in proportion to the peak."
        ),
        Setting.Number(
            "toleranceMw",
            "MW",
            (settings, value) => settings with { ToleranceMw = value },
            "Stop a search when its 95 % interval reaches no further than this on each side."
        ),
    ];
}

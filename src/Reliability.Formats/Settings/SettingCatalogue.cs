using Reliability.Formats.SystemTables.Times;
using Reliability.Formats.Text;

namespace Reliability.Formats.Settings;

/// <summary>The one list of settings, which the study file, the command line and the HTTP API all take.</summary>
internal static class SettingCatalogue
{
    /// <summary>In the order in which help lists them, and in which a study file's are read.</summary>
    public static IReadOnlyList<Setting> All =>
        [
            .. OfRun,
            .. OfStateSearch,
            .. OfSystem,
            .. CapacityCatalogue.OfAddedResources,
            .. CapacityCatalogue.OfSearch,
            .. OfInput,
            .. AnalysisCatalogue.Own,
            .. OperatingRiskCatalogue.Own,
        ];

    public static IReadOnlyList<string> Keys => [.. All.Select(setting => setting.Key)];

    /// <summary>All that bear on a study of operating risk, with its own settings first.</summary>
    public static IReadOnlyList<Setting> ForOperatingRisk =>
        [
            .. OperatingRiskCatalogue.Own,
            .. OperatingRiskCatalogue.SharedKeys.Select(Named),
            Named("method") with
            {
                Placeholder = "auto|plain",
                Help = "Whether a simulation is tilted towards large losses, as by default, or plain.",
            },
            Named("cov") with
            {
                Help = "Stop a simulation when the error of its CGRR is under this share of it.",
            },
        ];

    /// <summary>The question, the method, when to stop, and how the load is taken.</summary>
    private static IReadOnlyList<Setting> OfRun { get; } =
    [
        Setting.Choice<StudyKind>(
            "kind",
            (settings, choice) => settings with { Kind = choice },
            "The question that the study asks."
        ),
        Setting.Choice<Method>(
            "method",
            (settings, choice) => settings with { Method = choice },
            "How the indices are estimated."
        ),
        Setting.Number(
            "cov",
            "X",
            (settings, value) => settings with { Cov = value },
            "Stop when the errors of LOLE, EENS and LOLF are under this share of their values."
        ),
        Setting.Count(
            "years",
            (settings, count) => settings with { Years = count },
            "Simulate exactly this many years."
        ),
        Setting.Count(
            "maxYears",
            (settings, count) => settings with { MaxYears = count },
            "Stop after this many years, converged or not."
        ),
        Setting.Parsed(
            "maxTime",
            "SECONDS",
            SettingText.Seconds,
            (settings, seconds) => settings with { MaxTime = seconds },
            "Give the best estimate within this time. 90s, 5m and 2h also work."
        ),
        Setting.Parsed(
            "seed",
            "N",
            SettingText.Seed,
            (settings, seed) => settings with { Seed = seed },
            "The seed of the random streams."
        ),
        Setting.Count(
            "threads",
            (settings, count) => settings with { Threads = count },
            "How many threads to use. It changes no figure."
        ),
        Setting.Choice<LoadShape>(
            "loadShape",
            (settings, choice) => settings with { LoadShape = choice },
            "Whether load follows its series or stays at its peak."
        ),
        Setting.Number(
            "loadUncertainty",
            "X",
            (settings, value) => settings with { LoadUncertainty = value },
            "The standard deviation of the load forecast, as a share of it."
        ),
    ];

    /// <summary>The settings of a search of outage states.</summary>
    private static IReadOnlyList<Setting> OfStateSearch { get; } =
    [
        Setting.Switch(
            "stateFilter",
            (settings, isOn) => settings with { StateFilter = isOn },
            "Evaluate only the failing states that a search finds, which gives lower bounds."
        ),
        Setting.Choice<StateSearch>(
            "stateSearch",
            (settings, choice) => settings with { StateSearch = choice },
            "How outage states are chosen for evaluation."
        ),
        Setting.Count(
            "maxStates",
            (settings, count) => settings with { MaxStates = count },
            "The most outage states to evaluate."
        ),
        Setting.Count(
            "top",
            (settings, count) => settings with { Top = count },
            "How many critical states each ranking lists."
        ),
    ];

    /// <summary>The settings that change what is shed in a given state of a system.</summary>
    public static IReadOnlyList<Setting> OfSystem { get; } =
    [
        Setting.Choice<NetworkModel>(
            "network",
            (settings, choice) => settings with { Network = choice },
            "How power gets from units to loads."
        ),
        Setting.Choice<BranchRating>(
            "rating",
            (settings, choice) => settings with { Rating = choice },
            "Which of each branch's ratings applies."
        ),
        Setting.Number(
            "minVoltage",
            "PU",
            (settings, value) => settings with { MinVoltage = value },
            "For an AC network: the lowest voltage at every bus."
        ),
        Setting.Number(
            "maxVoltage",
            "PU",
            (settings, value) => settings with { MaxVoltage = value },
            "For an AC network: the highest voltage at every bus."
        ),
        Setting.Number(
            "loadScale",
            "X",
            (settings, value) => settings with { LoadScale = value },
            "Multiplies every load."
        ),
        Setting.Number(
            "capacityScale",
            "X",
            (settings, value) => settings with { CapacityScale = value },
            "Multiplies every unit's capacity."
        ),
        Setting.Number(
            "ratingScale",
            "X",
            (settings, value) => settings with { RatingScale = value },
            "Multiplies every branch's rating."
        ),
        Setting.Number(
            "outageScale",
            "X",
            (settings, value) => settings with { OutageScale = value },
            "Multiplies every unit's unavailability."
        ),
        Setting.List("without", "ID", (settings, list) => settings with { Without = list }, "Equipment to leave out."),
        Setting.List(
            "firm",
            "BUS:MW",
            (settings, list) => settings with { Firm = list },
            "Units to add that never fail."
        ),
    ];

    public static Setting TypicalOutages { get; } =
        Setting.ForReading(
            "typicalOutages",
            Setting.Flag,
            SettingText.Truth,
            "Assume typical outage data for whatever has none."
        );

    public static Setting CodePage { get; } =
        Setting.ForReading(
            "codePage",
            "NAME",
            TextDecoder.CodePage,
            "The code page of files that are not Unicode, such as 1251."
        );

    public static Setting Resample { get; } =
        Setting.Choice<Resampling>(
            "resample",
            (settings, _) => settings,
            "Make hours of shorter steps: their mean, or their highest load and lowest availability."
        );

    public static Setting TimeZone { get; } =
        Setting.ForReading("timeZone", "NAME", TimeZones.Parse, "The zone of local times, such as Europe/Berlin.");

    /// <summary>
    /// The settings that say how to read the input. They have done their work once the system is read, so no result
    /// holds them.
    /// </summary>
    public static IReadOnlyList<Setting> OfInput => [TypicalOutages, CodePage, Resample, TimeZone];

    public static Setting Named(string key) => All.Single(setting => setting.Key == key);
}

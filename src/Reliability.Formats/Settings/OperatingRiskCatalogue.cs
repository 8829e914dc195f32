namespace Reliability.Formats.Settings;

/// <summary>The part of <see cref="SettingCatalogue"/> that is about operating risk.</summary>
internal static class OperatingRiskCatalogue
{
    /// <summary>The keys of the settings that operating risk shares with the other kinds of study.</summary>
    public static IReadOnlyList<string> SharedKeys { get; } =
    [
        "network",
        "rating",
        "loadScale",
        "capacityScale",
        "ratingScale",
        "outageScale",
        "without",
        "seed",
        "maxTime",
        "threads",
        "typicalOutages",
        "codePage",
        "resample",
        "timeZone",
    ];

    /// <summary>The settings that only a study of operating risk takes.</summary>
    public static IReadOnlyList<Setting> Own { get; } =
    [
        Setting.Number(
            "load",
            "MW",
            (settings, value) => settings with { Load = value },
            "The load of the whole system. By default, each hour of the table forecast."
        ),
        Setting.Number(
            "leadHours",
            "HOURS",
            (settings, value) => settings with { LeadHours = value },
            "How long it takes to bring in another unit. By default 1."
        ),
        Setting.Number(
            "responseMinutes",
            "MINUTES",
            (settings, value) => settings with { ResponseMinutes = value },
            "How soon lost output must be replaced. By default 10."
        ),
        Setting.Choice<Commitment>(
            "commitment",
            (settings, choice) => settings with { Commitment = choice },
            "Commit units by priority to a limit on their risk, as by default, or to cover the largest."
        ),
        Setting.Number(
            "commitmentRisk",
            "X",
            (settings, value) => settings with { CommitmentRisk = value },
            "What the unit commitment risk must be under. By default 0.001."
        ),
        Setting.Count(
            "units",
            (settings, count) => settings with { Units = count },
            "Commit exactly this many units, in place of a rule."
        ),
        Setting.Choice<Dispatch>(
            "dispatch",
            (settings, choice) => settings with { Dispatch = choice },
            "At least cost, as by default; moved to meet the CGRR limit; or from the column output_mw."
        ),
        Setting.Number(
            "cgrrLimit",
            "X",
            (settings, value) => settings with { CgrrLimit = value },
            "The most that the CGRR may be. It makes risk-limited the default dispatch."
        ),
        Setting.Switch(
            "pastPractice",
            (settings, isOn) => settings with { PastPractice = isOn },
            "Also find the CGRR that the N-1 rule gives over the range of load."
        ),
        Setting.Number(
            "averageLoad",
            "MW",
            (settings, value) => settings with { AverageLoad = value },
            "Where past practice is read for a CGRR limit. By default the mean of the load series."
        ),
        Setting.Choice<Tie>(
            "tie",
            (settings, choice) => settings with { Tie = choice },
            "What a loss of exactly the margin counts as. By default a failure."
        ),
        Setting.Choice<ReplacementRate>(
            "replacementRate",
            (settings, choice) => settings with { ReplacementRate = choice },
            "How a failure rate becomes the chance of a trip. By default linear."
        ),
        Setting.Number(
            "rampScale",
            "X",
            (settings, value) => settings with { RampScale = value },
            "Multiplies every unit's ramp rate."
        ),
        Setting.Number(
            "pickUp",
            "MW",
            (settings, value) => settings with { PickUp = value },
            "Also find the response risk of this required response."
        ),
        Setting.Switch(
            "security",
            (settings, isOn) => settings with { Security = isOn },
            "Also find the security function, with the network as its test."
        ),
        Setting.Count(
            "maxOrder",
            (settings, count) => settings with { MaxOrder = count },
            "The most outages at once that the security function tests."
        ),
        Setting.Switch(
            "simulate",
            (settings, isOn) => settings with { Simulate = isOn },
            "Also check the CGRR by simulation."
        ),
        Setting.Switch(
            "reRamping",
            (settings, isOn) => settings with { ReRamping = isOn },
            "In that simulation, give the survivors the whole response time again after each loss."
        ),
        Setting.Number(
            "wind",
            "MW",
            (settings, value) => settings with { Wind = value },
            "The present output of the units that follow a series."
        ),
        Setting.List(
            "windDrops",
            "X",
            (settings, list) => settings with { WindDrops = list },
            "The probabilities of even drops of that output, from none to all. By default they come from the series."
        ),
        Setting.Count(
            "windStates",
            (settings, count) => settings with { WindStates = count },
            "How many even drops to reduce those to."
        ),
        Setting.Choice<CommitFor>(
            "commitFor",
            (settings, choice) => settings with { CommitFor = choice },
            "Commit for the load less the wind, as by default, or for all of it."
        ),
    ];
}

namespace Reliability.Formats.Settings;

internal sealed partial record Setting
{
    /// <summary>The keys of the other settings that bear on operating risk.</summary>
    private const string AlsoOfOperatingRisk =
        "network rating loadScale capacityScale ratingScale outageScale without seed maxTime threads typicalOutages codePage";

    /// <summary>All that bears on a study of operating risk, with its own settings first.</summary>
    public static IEnumerable<Setting> ForOperatingRisk =>
        [
            .. OfOperatingRisk().Select(setting => setting.Key).Concat(AlsoOfOperatingRisk.Split(' ')).Select(Named),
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

    // A method, since the parts of a type are initialised in no fixed order.
    private static Setting[] OfOperatingRisk() =>
        [
            new("load", "MW", "The load of the whole system. By default, each hour of the table forecast.", (s, text) =>
                s with
                {
                    Load = Number(text),
                }
            ),
            new("leadHours", "HOURS", "How long it takes to bring in another unit. By default 1.", (s, text) =>
                s with
                {
                    LeadHours = Number(text),
                }
            ),
            new("responseMinutes", "MINUTES", "How soon lost output must be replaced. By default 10.", (s, text) =>
                s with
                {
                    ResponseMinutes = Number(text),
                }
            ),
            new(
                "commitment",
                Choices<Commitment>(),
                "Commit units by priority to a limit on their risk, as by default, or to cover the largest.",
                (s, text) => s with { Commitment = Choice<Commitment>(text) }
            ),
            new("commitmentRisk", "X", "What the unit commitment risk must be under. By default 0.001.", (s, text) =>
                s with
                {
                    CommitmentRisk = Number(text),
                }
            ),
            new("units", "N", "Commit exactly this many units, in place of a rule.", (s, text) =>
                s with
                {
                    Units = Count(text),
                }
            ),
            new(
                "dispatch",
                Choices<Dispatch>(),
                "At least cost, as by default; moved to meet the CGRR limit; or from the column output_mw.",
                (s, text) => s with { Dispatch = Choice<Dispatch>(text) }
            ),
            new(
                "cgrrLimit",
                "X",
                "The most that the CGRR may be. It makes risk-limited the default dispatch.",
                (s, text) => s with { CgrrLimit = Number(text) }
            ),
            Switch("pastPractice", "Also find the CGRR that the N-1 rule gives over the range of load.", (s, isOn) =>
                s with
                {
                    PastPractice = isOn,
                }
            ),
            new(
                "averageLoad",
                "MW",
                "Where past practice is read for a CGRR limit. By default the mean of the load series.",
                (s, text) => s with { AverageLoad = Number(text) }
            ),
            new(
                "tie",
                Choices<Tie>(),
                "What a loss of exactly the margin counts as. By default a failure.",
                (s, text) => s with { Tie = Choice<Tie>(text) }
            ),
            new(
                "replacementRate",
                Choices<ReplacementRate>(),
                "How a failure rate becomes the chance of a trip. By default linear.",
                (s, text) => s with { ReplacementRate = Choice<ReplacementRate>(text) }
            ),
            new("rampScale", "X", "Multiplies every unit's ramp rate.", (s, text) =>
                s with
                {
                    RampScale = Number(text),
                }
            ),
            new("pickUp", "MW", "Also find the response risk of this required response.", (s, text) =>
                s with
                {
                    PickUp = Number(text),
                }
            ),
            Switch("security", "Also find the security function, with the network as its test.", (s, isOn) =>
                s with
                {
                    Security = isOn,
                }
            ),
            new("maxOrder", "N", "The most outages at once that the security function tests.", (s, text) =>
                s with
                {
                    MaxOrder = Count(text),
                }
            ),
            Switch("simulate", "Also check the CGRR by simulation.", (s, isOn) => s with { Simulate = isOn }),
            Switch(
                "reRamping",
                "In that simulation, give the survivors the whole response time again after each loss.",
                (s, isOn) => s with { ReRamping = isOn }
            ),
            new("wind", "MW", "The present output of the units that follow a series.", (s, text) =>
                s with
                {
                    Wind = Number(text),
                }
            ),
            List(
                "windDrops",
                "X",
                "The probabilities of even drops of that output, from none to all. By default they come from the series.",
                (s, list) => s with { WindDrops = list }
            ),
            new("windStates", "N", "How many even drops to reduce those to.", (s, text) =>
                s with
                {
                    WindStates = Count(text),
                }
            ),
            new(
                "commitFor",
                Choices<CommitFor>(),
                "Commit for the load less the wind, as by default, or for all of it.",
                (s, text) => s with { CommitFor = Choice<CommitFor>(text) }
            ),
        ];
}

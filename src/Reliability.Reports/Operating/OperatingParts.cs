using Reliability.Reports.Charts;
using Reliability.Reports.PlainText;
using static System.FormattableString;
using static Reliability.Reports.Operating.OperatingText;

namespace Reliability.Reports.Operating;

/// <summary>The parts of a report of operating risk. But for the forecast and past practice, they are about the riskiest hour.</summary>
internal static class OperatingParts
{
    public const int MostRowsShown = 48;

    private static readonly TextTable NoTable = new([], []);

    private static readonly OrderedDictionary<string, string> PolicyNames = new()
    {
        ["gross-load"] = "N-1 on the whole load",
        ["net-load"] = "N-1 on the load less wind",
        ["risk-limited"] = "Held to the CGRR limit",
    };

    public static IEnumerable<OperatingPart> Of(OperatingRiskResult result)
    {
        OperatingHour hour = result.Riskiest;
        if (result.Hours.Count > 1)
            yield return Forecast(result);
        yield return Dispatch(hour, result.Hours.Count > 1);
        if (hour.Steps is { Count: > 1 } steps)
        {
            yield return new("Lowering the risk", "", Schedules("Schedule tried", steps, step => step.Name))
            {
                Note =
                    "Output moves from units that lack headroom to units that have more than they can ramp through. When that is not enough, the next unit is committed. A cheaper schedule may exist.",
            };
        }
        if (hour.Wind is { } wind)
            yield return Wind(wind);
        if (hour.Wind is { Policies.Count: > 0 })
            yield return Policies(result, hour.Wind);
        if (hour.ResponseRisks.Count > 0)
            yield return Response(hour);
        if (hour.Security is { } security)
        {
            yield return new(
                "Security with the network",
                OperatingText.Of(security, result.Settings.Network),
                TextTable.Of(
                    security.Worst,
                    ["Insecure through the network: out", "Probability"],
                    state =>
                        [
                            state.Out.Count == 0 ? "nothing" : string.Join(", ", state.Out),
                            Prose.Number(state.Probability, 3),
                        ],
                    state => state.Probability
                )
            );
        }
        if (hour.Simulation is { } simulation)
            yield return new(
                "Check by simulation",
                OperatingText.Of(simulation, result.Settings.ReRamping == true),
                NoTable
            );
        if (result.PastPractice is { } practice)
            yield return Practice(practice, result.Settings.PastPractice == true);
    }

    private static OperatingPart Forecast(OperatingRiskResult result)
    {
        IReadOnlyList<OperatingHour> hours = result.Hours;
        (string Heading, Func<OperatingHour, string> Cell)[] columns =
        [
            ("Hour", hour => Invariant($"{hour.Hour}")),
            ("Load MW", hour => Mw(hour.LoadMw)),
            ("Wind MW", hour => hour.Wind is null ? "" : Mw(hour.Wind.OutputMw)),
            ("Units", hour => Invariant($"{hour.CommittedUnits}")),
            ("Margin MW", hour => Mw(hour.RegulatingMarginMw)),
            ("CGRR", hour => Prose.Number(hour.Cgrr, 4)),
            ("Its error", hour => hour.Wind?.CgrrStandardError is double error ? Prose.Number(error, 2) : ""),
            ("Commitment risk", hour => Prose.Number(hour.UnitCommitmentRisk, 2)),
            ("Cost", hour => Cost(hour.CostPerHour)),
            ("Extra cost", hour => Cost(hour.ExtraCostPerHour)),
            ("Security", hour => hour.Security is null ? "" : Prose.Number(hour.Security.Risk.High, 2)),
        ];
        columns = Array.FindAll(columns, column => hours.Any(hour => column.Cell(hour).Length > 0));
        double? limit = result.Riskiest.MeetsCgrrLimit is null ? null : result.CgrrLimit;
        return new(
            "Hour by hour",
            "",
            TextTable.Of(hours, columns.Select(column => column.Heading), hour =>
                [.. columns.Select(column => column.Cell(hour))]
            )
        )
        {
            HasTableInTerminal = hours.Count <= MostRowsShown,
            Note = "Each hour is scheduled on its own, with no regard to the one before.",
            Charts = () =>
                [
                    new LineChart("Hour", "CGRR") { FromZero = true, Level = limit }.Draw(
                        (
                            hours.Any(hour => hour.Wind?.CgrrStandardError > 0)
                                ? "The band is the 95 % interval that the length of the wind series allows."
                                : "The risk in each hour."
                        ) + (limit is null ? "" : " The dashed line is the limit."),
                        new Curve([.. hours.Select(hour => new CurvePoint(hour.Hour!.Value, Cgrr(hour)))])
                    ),
                    new LineChart("Hour", "MW") { FromZero = true }.Draw(
                        "What the units carry, and what they can add.",
                        ByHour(hours, "Committed", hour => hour.CommittedMw),
                        ByHour(hours, "Load less wind", hour => hour.LoadMw - (hour.Wind?.OutputMw ?? 0)),
                        ByHour(hours, "Regulating margin", hour => hour.RegulatingMarginMw)
                    ),
                ],
        };
    }

    private static OperatingPart Dispatch(OperatingHour hour, bool isOfForecast) =>
        new(
            "Dispatch",
            isOfForecast ? Invariant($"What follows is about hour {hour.Hour}, the riskiest.") : "",
            TextTable.Of(
                hour.Units,
                ["Unit", "Capacity MW", "Output MW", "Response MW", "Chance of a trip", "Its trip is"],
                unit =>
                    [
                        unit.Id,
                        Mw(unit.CapacityMw),
                        Mw(unit.OutputMw),
                        Mw(unit.ResponseMw),
                        Prose.Number(unit.TripProbability, 3),
                        unit.Covered ? "covered" : "NOT COVERED",
                    ],
                unit => unit.OutputMw
            )
        )
        {
            HasTableInTerminal = hour.Units.Count <= MostRowsShown,
            Note =
                "In order of priority. A unit's response is what it can add within the response time. Its trip is covered if the others' response can replace its output.",
        };

    private static OperatingPart Wind(WindRisk wind) =>
        new(
            "Wind",
            OperatingText.Of(wind),
            TextTable.Of(
                wind.States,
                ["Drop MW", "Probability", "CGRR if it comes", "Part of the CGRR"],
                state =>
                    [
                        Mw(state.DropMw),
                        .. new[] { state.Probability, state.Cgrr, state.Probability * state.Cgrr }.Select(figure =>
                            Prose.Number(figure, 3)
                        ),
                    ],
                state => state.Probability * state.Cgrr
            )
        )
        {
            HasTableInTerminal = false,
            Note = "A rise counts as no drop, since it can be spilled. The bars are each drop's part of the CGRR.",
        };

    private static OperatingPart Policies(OperatingRiskResult result, WindRisk wind) =>
        new("Commitment policies", "", Schedules("Policy with wind", wind.Policies, policy => PolicyNames[policy.Name]))
        {
            Note =
                $"The first two are dispatched at least cost.{(result.CgrrLimit is double limit ? $" The last starts from the second, and its limit is {Risk(limit)}." : "")} No cost counts the wind.",
            Charts = () =>
                [
                    new LineChart("Hour", "CGRR")
                    {
                        LogY = result.Hours.All(hour => hour.Wind?.Policies.All(policy => policy.Cgrr > 0) != false),
                    }.Draw("The risk under each policy.", ByPolicy(result, policy => policy.Cgrr)),
                    new LineChart("Hour", "Cost an hour").Draw(
                        "The cost under each policy.",
                        ByPolicy(result, policy => policy.CostPerHour)
                    ),
                ],
        };

    private static OperatingPart Response(OperatingHour hour) =>
        new(
            "Response risk",
            "",
            TextTable.Of(hour.ResponseRisks, ["Pick-up MW", "Response risk"], point =>
                [Mw(point.PickUpMw), Prose.Number(point.Risk, 3)]
            )
        )
        {
            HasTableInTerminal = false,
            Note =
                "The chance that trips within the response time leave the units unable to add more than a given pick-up. It does not count the output that those trips lose.",
        };

    private static OperatingPart Practice(PastPractice practice, bool isWhole) =>
        new(
            "Past practice",
            OperatingText.Of(practice),
            !isWhole
                ? NoTable
                : TextTable.Of(practice.Points, ["Units", "Load MW", "Margin MW", "CGRR"], point =>
                    [
                        Invariant($"{point.CommittedUnits}"),
                        Mw(point.LoadMw),
                        Mw(point.RegulatingMarginMw),
                        Risk(point.Cgrr),
                    ]
                )
        )
        {
            HasTableInTerminal = practice.Points.Count <= MostRowsShown,
            Charts = () =>
                !isWhole
                    ? []
                    :
                    [
                        new LineChart("Load (MW)", "CGRR") { Level = practice.Cgrr }.Draw(
                            "Each number of units at the most load that the N-1 rule allows it. The dashed line is the value at the average load.",
                            new Curve([.. practice.Points.Select(point => new CurvePoint(point.LoadMw, point.Cgrr))])
                        ),
                    ],
        };

    private static TextTable Schedules(
        string heading,
        IEnumerable<ScheduleSummary> schedules,
        Func<ScheduleSummary, string> name
    ) =>
        TextTable.Of(schedules, [heading, "Units", "Margin MW", "CGRR", "Cost an hour"], schedule =>
            [
                name(schedule),
                Invariant($"{schedule.CommittedUnits}"),
                Mw(schedule.RegulatingMarginMw),
                Risk(schedule.Cgrr),
                Cost(schedule.CostPerHour),
            ]
        );

    private static Curve ByHour(IEnumerable<OperatingHour> hours, string name, Func<OperatingHour, double> value) =>
        new([.. hours.Select(hour => new CurvePoint(hour.Hour!.Value, value(hour)))], name);

    private static Curve[] ByPolicy(OperatingRiskResult result, Func<ScheduleSummary, double> value) =>
        [
            .. PolicyNames.Select(named => new Curve(
                [
                    .. from hour in result.Hours
                    from policy in hour.Wind?.Policies ?? []
                    where policy.Name == named.Key
                    select new CurvePoint(hour.Hour ?? 0, value(policy)),
                ],
                named.Value
            )),
        ];
}

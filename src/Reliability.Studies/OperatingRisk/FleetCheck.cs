using Reliability.Core.Model;
using Reliability.Core.Operating;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Finds what a system lacks for sound settings of operating risk, each with the key of the setting that asks for it.</summary>
internal static class FleetCheck
{
    public static IEnumerable<(string Setting, string Cause)> Problems(Fleet fleet, StudySettings settings)
    {
        (string, string)[] lacking = [.. Columns(fleet, settings)];
        return lacking.Length > 0
            ? lacking
            : [.. Chances(fleet, settings), .. Loads(fleet, settings).Take(5), .. Wind(fleet, settings)];
    }

    private static IEnumerable<(string, string)> Columns(Fleet fleet, StudySettings settings)
    {
        bool isGiven = settings.Dispatch == Dispatch.Given;
        if (fleet.Members.Length == 0)
            yield return isGiven
                ? ("dispatch", "no unit has a value in the column output_mw of the table generators.")
                : ("kind", "there is no unit to commit: all follow a series, or have no capacity.");

        (string Column, Func<Generator, bool> Lacks)[] needs =
        [
            ("priority", unit => !isGiven && unit.Operating?.Priority is null),
            ("ramp_mw_per_min", unit => unit.Operating?.RampMwPerMinute is null),
            ("cost_per_mwh", unit => !isGiven && unit.Operating?.Cost is null),
            ("mttr_h", unit =>
                settings.ReplacementRate == ReplacementRate.WithRepair
                && unit.Outage is { MttrHours: double.PositiveInfinity }
            ),
        ];
        foreach ((string column, Func<Generator, bool> lacks) in needs)
        {
            if (Array.FindAll(fleet.Members, unit => lacks(unit)) is [_, ..] units)
            {
                string ids =
                    string.Join(", ", units.Take(3).Select(unit => unit.Id))
                    + (units.Length > 3 ? Invariant($" and {units.Length - 3} more") : "");
                yield return (
                    "kind",
                    $"the column {column} has no value for unit {ids}. Give it in the table generators, or for a network file in a table {(column == "mttr_h" ? "outages" : "operating")}."
                );
            }
        }
    }

    private static IEnumerable<(string, string)> Chances(Fleet fleet, StudySettings settings)
    {
        RiskRules rules = settings.Rules();
        IEnumerable<(string Id, OutageModel? Outage)> network =
        [
            .. fleet.System.Branches.Select(branch => (branch.Id, branch.Outage)),
            .. fleet.System.Links.Select(link => (link.Id, link.Outage)),
            .. fleet.System.CommonModes.Select(mode => (mode.Id, (OutageModel?)mode.Outage)),
        ];
        double hours = Math.Max(rules.LeadHours, rules.ResponseMinutes / 60);
        return fleet
            .Members.Select(unit => (unit.Id, unit.Outage))
            .Concat(settings.Security == true ? network : [])
            .Where(item => rules.Chance(item.Outage, hours) >= 1)
            .Take(1)
            .Select(item =>
                (
                    "leadHours",
                    Invariant(
                        $"{item.Id} fails so often that its chance of doing so in {hours:0.###} h is not under 1. Check its rate, or choose another replacementRate."
                    )
                )
            );
    }

    private static IEnumerable<(string, string)> Loads(Fleet fleet, StudySettings settings)
    {
        if (fleet.Demands.Length == 0)
            yield return (
                "load",
                "there is no load to study. Give one with --load MW, or one for each hour in a table forecast with the columns hour and load_mw."
            );
        if (settings.Units > fleet.Units.Length)
            yield return ("units", Invariant($"there are only {fleet.Units.Length} units to commit."));
        if (settings.Security == true && fleet.System.Buses.Sum(bus => bus.PeakLoadMw) <= 0)
            yield return (
                "security",
                "the load is shared between buses by their peak_load_mw, which must add up to more than 0."
            );

        double mostMw = fleet.Units.Take(settings.Units ?? int.MaxValue).Sum(unit => unit.MaxMw);
        foreach (Demand demand in fleet.Demands)
        {
            if (settings.Dispatch == Dispatch.Given && Math.Abs(demand.NetMw - fleet.GivenMw.Sum()) > RiskRules.TieMw)
                yield return (
                    "load",
                    Invariant(
                        $"{demand} is not the {fleet.GivenMw.Sum():0.######} MW that the column output_mw adds up to."
                    )
                );
            else if (demand.NetMw > mostMw + RiskRules.TieMw)
                yield return ("load", Invariant($"{demand} is more than the {mostMw:0.###} MW that can be committed."));
        }
    }

    private static IEnumerable<(string, string)> Wind(Fleet fleet, StudySettings settings)
    {
        double windMw = fleet.Demands.Select(demand => demand.WindMw).DefaultIfEmpty().Max();
        if (windMw > 0 && fleet.VariableMw == 0 && settings.WindDrops is null)
            yield return (
                "wind",
                "no unit follows a series from which to estimate how the wind drops. Give a unit a column series and a table availability, or give windDrops."
            );
        else if (windMw > 0 && fleet.VariableMw == 0 && settings.Security == true)
            yield return (
                "security",
                "no unit follows a series, so the wind has no place in the network. Give a unit a column series and a table availability."
            );
        else if (fleet.VariableMw > 0 && windMw > fleet.VariableMw + RiskRules.TieMw)
            yield return (
                "wind",
                Invariant(
                    $"{windMw:0.###} MW is more than the {fleet.VariableMw:0.###} MW of the units that follow a series."
                )
            );

        bool isKnown = settings.Wind is not null || windMw > 0;
        foreach (
            (string key, object? value) in new (string, object?)[]
            {
                ("windDrops", settings.WindDrops),
                ("windStates", settings.WindStates),
                ("commitFor", settings.CommitFor),
            }
        )
        {
            if (value is not null && !isKnown)
                yield return (
                    key,
                    "this has no effect without the wind's present output. Give it with --wind MW, or in the column wind_mw of the table forecast."
                );
        }
    }
}

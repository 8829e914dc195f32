using Reliability.Core.Model;
using Reliability.Studies.Definition;
using static System.FormattableString;

namespace Reliability.Studies.Networks.Ac;

/// <summary>Finds what an AC network model lacks, or cannot hold, each with its setting's key.</summary>
internal static class AcCheck
{
    private const double LeastVoltagePu = 0.1,
        MostVoltagePu = 2;
    private const int Listed = 5;

    public static IEnumerable<(string Setting, string Cause)> Problems(StudySettings settings, PowerSystem? system)
    {
        (string Key, double? Pu)[] given =
        [
            .. new[]
            {
                (Key: "minVoltage", Pu: settings.MinVoltage),
                (Key: "maxVoltage", Pu: settings.MaxVoltage),
            }.Where(limit => limit.Pu is not null),
        ];
        if (settings.AcModel is null)
            return given.Select(limit => (limit.Key, "this has no effect without the network ac or linear-ac."));

        (string, string)[] problems =
        [
            .. given
                .Where(limit => limit.Pu is not (>= LeastVoltagePu and <= MostVoltagePu))
                .Select(limit =>
                    (limit.Key, Invariant($"{limit.Pu} is not between {LeastVoltagePu} and {MostVoltagePu} pu."))
                ),
            .. OfSettings(settings),
        ];
        return problems.Length > 0 || system is null
            ? problems
            : OfSystem(system.Without(new Portfolio(settings).Without), settings).Select(cause => ("network", cause));
    }

    private static IEnumerable<(string, string)> OfSettings(StudySettings settings)
    {
        const string NoMemory = "an AC network cannot hold stores or time-limited resources. Use the network dc.";
        (bool IsWrong, string Key, string Cause)[] rules =
        [
            (settings.MinVoltage > settings.MaxVoltage, "minVoltage", "this is above maxVoltage."),
            (
                settings.Kind == StudyKind.OperatingRisk,
                "network",
                "a study of operating risk needs the network dc or copper-plate."
            ),
            (settings.TimeLimited is not null, "timeLimited", NoMemory),
            (settings.Battery is not null, "battery", NoMemory),
            (
                settings.LoadTiers is not null,
                "loadTiers",
                "an AC network sheds load where that saves most, which leaves tiers nothing to decide. Use the network dc."
            ),
        ];
        return rules.Where(rule => rule.IsWrong).Select(rule => (rule.Key, rule.Cause));
    }

    private static IEnumerable<string> OfSystem(PowerSystem system, StudySettings settings)
    {
        Bus[] buses = [.. system.ForAc(settings.MinVoltage, settings.MaxVoltage).Buses];
        (string Cause, IEnumerable<string> Ids, string Remedy)[] rules =
        [
            (
                "needs peak_load_mvar for bus",
                buses.Where(bus => bus is { PeakLoadMw: not 0, Ac.PeakLoadMvar: null }).Select(bus => bus.Id),
                ""
            ),
            (
                "needs v_min_pu and v_max_pu for bus",
                buses.Where(bus => (bus.Ac.MinVoltagePu + bus.Ac.MaxVoltagePu) is null).Select(bus => bus.Id),
                " The settings minVoltage and maxVoltage give them to every bus."
            ),
            (
                "needs q_min_mvar and q_max_mvar for unit",
                system.Generators.Where(unit => unit.Reactive is null).Select(unit => unit.Id),
                ""
            ),
            (
                "needs r_pu for branch",
                system.Branches.Where(branch => branch.Ac.ResistancePu is null).Select(branch => branch.Id),
                ""
            ),
            (
                "needs b_pu for branch",
                system.Branches.Where(branch => branch.Ac.ChargingPu is null).Select(branch => branch.Id),
                " Write 0 for no charging."
            ),
            (
                Invariant(
                    $"needs voltage limits in order, and between {LeastVoltagePu} and {MostVoltagePu} pu, at bus"
                ),
                buses
                    .Where(bus =>
                        bus.Ac.MinVoltagePu < LeastVoltagePu
                        || bus.Ac.MinVoltagePu > bus.Ac.MaxVoltagePu
                        || bus.Ac.MaxVoltagePu > MostVoltagePu
                    )
                    .Select(bus => bus.Id),
                ""
            ),
            (
                "needs q_min_mvar to be at most q_max_mvar at bus",
                buses.Where(bus => bus.Ac.Support.Least > bus.Ac.Support.Most).Select(bus => bus.Id),
                ""
            ),
            (
                "needs q_min_mvar to be at most q_max_mvar for unit",
                system.Generators.Where(unit => unit.Reactive?.Least > unit.Reactive?.Most).Select(unit => unit.Id),
                ""
            ),
            (
                "cannot hold the stores and time-limited resources",
                [.. system.Stores.Select(store => store.Id), .. system.TimeLimited.Select(resource => resource.Id)],
                " Leave them out with the setting without."
            ),
            (
                "sheds load where that saves most, so it cannot keep the priority of bus",
                buses.DistinctBy(bus => bus.Priority).Count() > 1
                    ? buses.Where(bus => bus.Priority != 0).Select(bus => bus.Id)
                    : [],
                " Remove the priorities, or use the network dc."
            ),
        ];
        return from rule in rules
            let ids = rule.Ids.ToArray()
            where ids.Length > 0
            select Invariant(
                $"an AC network {rule.Cause} {string.Join(", ", ids.Take(Listed))}{(ids.Length > Listed ? Invariant($" and {ids.Length - Listed} more") : "")}.{rule.Remedy}"
            );
    }
}

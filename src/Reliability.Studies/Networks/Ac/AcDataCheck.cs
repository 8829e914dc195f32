using Reliability.Core.Model;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Networks.Ac;

/// <summary>Finds the data that an AC network model needs and a system lacks.</summary>
internal static class AcDataCheck
{
    public const double LeastVoltagePu = 0.1;
    public const double MostVoltagePu = 2;

    public static string VoltageRange => Invariant($"between {LeastVoltagePu} and {MostVoltagePu} pu");

    /// <param name="system">A system that has been prepared for an AC model.</param>
    public static IEnumerable<string> Problems(PowerSystem system)
    {
        Need[] needs =
        [
            new("peak_load_mvar for bus", Buses(bus => bus.PeakLoadMw != 0 && bus.Ac.PeakLoadMvar is null)),
            new(
                "v_min_pu and v_max_pu for bus",
                Buses(bus => bus.Ac.MinVoltagePu is null || bus.Ac.MaxVoltagePu is null),
                " The settings minVoltage and maxVoltage give them to every bus."
            ),
            new("q_min_mvar and q_max_mvar for unit", Units(unit => unit.Reactive is null)),
            new("r_pu for branch", Branches(branch => branch.Ac.ResistancePu is null)),
            new("b_pu for branch", Branches(branch => branch.Ac.ChargingPu is null), " Write 0 for no charging."),
            new($"voltage limits in order, and {VoltageRange}, at bus", Buses(HasWrongVoltageLimits)),
            new("q_min_mvar to be at most q_max_mvar at bus", Buses(bus => bus.Ac.Support.Least > bus.Ac.Support.Most)),
            new(
                "q_min_mvar to be at most q_max_mvar for unit",
                Units(unit => unit.Reactive?.Least > unit.Reactive?.Most)
            ),
        ];
        return needs
            .Where(need => need.LackingIds.Length > 0)
            .Select(need => $"an AC network needs {need.What} {NameLists.FirstFew(need.LackingIds)}.{need.Remedy}");

        string[] Buses(Func<Bus, bool> lacks) => [.. system.Buses.Where(lacks).Select(bus => bus.Id)];
        string[] Units(Func<Generator, bool> lacks) => [.. system.Generators.Where(lacks).Select(unit => unit.Id)];
        string[] Branches(Func<Branch, bool> lacks) => [.. system.Branches.Where(lacks).Select(branch => branch.Id)];
    }

    private static bool HasWrongVoltageLimits(Bus bus) =>
        bus.Ac.MinVoltagePu < LeastVoltagePu
        || bus.Ac.MinVoltagePu > bus.Ac.MaxVoltagePu
        || bus.Ac.MaxVoltagePu > MostVoltagePu;

    private sealed record Need(string What, string[] LackingIds, string Remedy = "");
}

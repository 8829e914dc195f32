using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>
/// Finds what a system lacks for settings of operating risk that are sound in themselves. Each problem has the key of
/// the setting that asks for what is lacking.
/// </summary>
internal sealed class FleetCheck(SettingsReview review, Fleet fleet, OperatingOptions options)
{
    private const int MostUnitsNamed = 3;
    private const int MostLoadProblems = 5;

    public void Run()
    {
        int problemsBefore = review.Problems.Count;
        CheckColumns();
        if (review.Problems.Count > problemsBefore)
            return;

        CheckChances();
        foreach ((string key, string cause) in LoadProblems().Take(MostLoadProblems))
            review.Reject(key, cause);
        CheckWind();
        RejectIdleWindSettings();
    }

    private void CheckColumns()
    {
        bool hasNoUnit = fleet.Units.Length == 0;
        if (hasNoUnit && options.IsDispatchGiven)
            review.Reject("dispatch", "no unit has a value in the column output_mw of the table generators.");
        else if (hasNoUnit)
            review.Reject("kind", "there is no unit to commit: all follow a series, or have no capacity.");

        if (!options.IsDispatchGiven)
            RequireColumn("priority", "operating", unit => unit.Operating?.Priority is null);
        RequireColumn("ramp_mw_per_min", "operating", unit => unit.Operating?.RampMwPerMinute is null);
        if (!options.IsDispatchGiven)
            RequireColumn("cost_per_mwh", "operating", unit => unit.Operating?.Cost is null);
        if (options.Rules.ReplacementRate == ReplacementRate.WithRepair)
            RequireColumn("mttr_h", "outages", unit => unit.Outage is { MttrHours: double.PositiveInfinity });
    }

    private void RequireColumn(string column, string tableForNetworkFile, Func<Generator, bool> lacksValue)
    {
        string[] ids = [.. fleet.Generators.Where(lacksValue).Select(unit => unit.Id)];
        if (ids.Length == 0)
            return;

        string named = NameLists.FirstFew(ids, MostUnitsNamed);
        review.Reject(
            "kind",
            $"the column {column} has no value for unit {named}. "
                + $"Give it in the table generators, or for a network file in a table {tableForNetworkFile}."
        );
    }

    /// <summary>Only the first component that fails too often is named.</summary>
    private void CheckChances()
    {
        double hours = Math.Max(options.Rules.LeadHours, options.Rules.ResponseHours);
        foreach ((string id, OutageModel? outage) in Outages())
        {
            if (options.Rules.Chance(outage, hours) >= 1)
            {
                review.Reject(
                    "leadHours",
                    Invariant($"{id} fails so often that its chance of doing so in {hours:0.###} h is not under 1. ")
                        + "Check its rate, or choose another replacementRate."
                );
                return;
            }
        }
    }

    /// <summary>Those of the network count only for the security function.</summary>
    private IEnumerable<(string Id, OutageModel? Outage)> Outages()
    {
        foreach (OperatingUnit unit in fleet.Units)
            yield return (unit.Id, unit.Outage);
        if (options.Security is null)
            yield break;

        foreach (Branch branch in fleet.System.Branches)
            yield return (branch.Id, branch.Outage);
        foreach (DcLink link in fleet.System.Links)
            yield return (link.Id, link.Outage);
        foreach (CommonMode mode in fleet.System.CommonModes)
            yield return (mode.Id, mode.Outage);
    }

    private IEnumerable<(string Setting, string Cause)> LoadProblems()
    {
        const string NoLoad =
            "there is no load to study. Give one with --load MW, "
            + "or one for each hour in a table forecast with the columns hour and load_mw.";
        const string NoPeaks =
            "the load is shared between buses by their peak_load_mw, which must add up to more than 0.";

        if (fleet.Loads.Length == 0)
            yield return ("load", NoLoad);
        if (options.FixedUnits > fleet.Units.Length)
            yield return ("units", Invariant($"there are only {fleet.Units.Length} units to commit."));
        if (options.Security is not null && fleet.System.Buses.Sum(bus => bus.PeakLoadMw) <= 0)
            yield return ("security", NoPeaks);

        double capacityMw = fleet.Units.Take(options.FixedUnits ?? fleet.Units.Length).Sum(unit => unit.MaxMw);
        foreach (LoadCase load in fleet.Loads)
        {
            if (WhyNotServed(load, capacityMw) is string cause)
                yield return ("load", cause);
        }
    }

    private string? WhyNotServed(LoadCase load, double capacityMw)
    {
        if (options.IsDispatchGiven)
        {
            double givenMw = fleet.GivenOutputMw.Sum();
            if (Math.Abs(load.NetLoadMw - givenMw) > RiskRules.TieMw)
                return Invariant($"{load} is not the {givenMw:0.######} MW that the column output_mw adds up to.");
        }
        if (load.NetLoadMw > capacityMw + RiskRules.TieMw)
            return Invariant($"{load} is more than the {capacityMw:0.###} MW that can be committed.");
        return null;
    }

    private void CheckWind()
    {
        double mostMw = fleet.Loads.Select(load => load.WindMw).DefaultIfEmpty().Max();
        double capacityMw = fleet.WindCapacityMw;
        bool hasWindButNoFarm = fleet.HasWind && capacityMw == 0;
        if (hasWindButNoFarm && options.Wind.DropProbabilities is null)
        {
            review.Reject(
                "wind",
                "no unit follows a series from which to estimate how the wind drops. "
                    + "Give a unit a column series and a table availability, or give windDrops."
            );
        }
        else if (hasWindButNoFarm && options.Security is not null)
        {
            review.Reject(
                "security",
                "no unit follows a series, so the wind has no place in the network. "
                    + "Give a unit a column series and a table availability."
            );
        }
        else if (capacityMw > 0 && mostMw > capacityMw + RiskRules.TieMw)
        {
            string capacity = Invariant($"the {capacityMw:0.###} MW of the units that follow a series");
            review.Reject("wind", Invariant($"{mostMw:0.###} MW is more than {capacity}."));
        }
    }

    private void RejectIdleWindSettings()
    {
        if (options.Wind.OutputMw is not null || fleet.HasWind)
            return;

        const string Idle =
            "this has no effect without the wind's present output. "
            + "Give it with --wind MW, or in the column wind_mw of the table forecast.";
        review.RejectIf(review.Settings.WindDrops is not null, "windDrops", Idle);
        review.RejectIf(review.Settings.WindStates is not null, "windStates", Idle);
        review.RejectIf(review.Settings.CommitFor is not null, "commitFor", Idle);
    }
}

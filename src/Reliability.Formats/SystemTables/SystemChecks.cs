using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables;

/// <summary>Finds what a sound system lacks for the settings that it is to be studied with.</summary>
internal static class SystemChecks
{
    private const int MostLackingListed = 3;
    private const int MostIdsListed = 10;

    /// <summary>Rejects the items that lack outage data which a run needs, and warns of the others.</summary>
    public static void RequireOutages(
        PowerSystem system,
        SystemNotes notes,
        IReadOnlyList<StudySettings> runs,
        Findings findings
    )
    {
        IEnumerable<(EquipmentKey Item, InputPlace Place)> lacking = notes.LackingOutages;
        if (runs[0].Kind == StudyKind.OperatingRisk)
        {
            Func<EquipmentKey, bool> isNeeded = NeededByOperatingRisk(system, runs[0]);
            lacking = lacking.Where(entry => isNeeded(entry.Item));
        }

        bool hasNetwork = runs.Any(run => run.Network != NetworkModel.CopperPlate);
        var byWhetherNeeded = lacking.ToLookup(entry => hasNetwork || entry.Item.Kind == EquipmentKind.Generator);
        foreach (var ofFile in byWhetherNeeded[true].GroupBy(entry => entry.Place.File))
            RejectLacking([.. ofFile.Select(entry => entry.Item)], ofFile.First().Place, findings);

        EquipmentKey[] spared = [.. byWhetherNeeded[false].Select(entry => entry.Item)];
        if (spared.Length > 0)
        {
            string items = EquipmentKey.Count(spared);
            findings.Warn(default, $"There are no outage data for {items}, which a copper plate does not need.");
        }
    }

    /// <summary>Warns of what looks missing from the network, if any run models one.</summary>
    public static void WarnOfNetwork(PowerSystem system, IReadOnlyList<StudySettings> runs, Findings findings)
    {
        StudySettings[] networkRuns = [.. runs.Where(run => run.Network != NetworkModel.CopperPlate)];
        if (networkRuns.Length == 0)
            return;

        WarnOfLoneBuses(system, findings);
        foreach (BranchRating rating in networkRuns.Select(run => run.Rating).Distinct())
            WarnOfUnrated(system, rating, findings);
    }

    /// <summary>
    /// Operating risk needs no outage data for a unit with a trip rate or a series, and none for the network unless it
    /// tests security.
    /// </summary>
    private static Func<EquipmentKey, bool> NeededByOperatingRisk(PowerSystem system, StudySettings settings)
    {
        HashSet<string> sparedUnits = [.. system.Generators.Where(IsSpared).Select(unit => unit.Id)];
        return item =>
            item.Kind == EquipmentKind.Generator ? !sparedUnits.Contains(item.Id) : settings.Security == true;

        static bool IsSpared(Generator unit) => unit.Series is not null || unit.Operating?.TripsPerYear is not null;
    }

    /// <summary>One message for the items of one file, at the place of the first.</summary>
    private static void RejectLacking(EquipmentKey[] items, InputPlace place, Findings findings)
    {
        string ids = NameLists.FirstFew([.. items.Select(item => item.Id)], MostLackingListed);
        bool isImported = place.Line is null;
        string remedy = isImported
            ? "Add a table outages to a study file, with id and"
            : "Fill in, here or in a table outages,";
        findings.Reject(
            place,
            $"there are no outage data for {EquipmentKey.Count(items)} ({ids}). {remedy} {OutageColumns.Forms}; "
                + "or assume typical values with --typical-outages (the setting typicalOutages)."
        );
    }

    private static void WarnOfLoneBuses(PowerSystem system, Findings findings)
    {
        string[] ends =
        [
            .. system.Branches.SelectMany(branch => new[] { branch.From, branch.To }),
            .. system.Links.SelectMany(link => new[] { link.From, link.To }),
        ];
        string[] lone = [.. system.Buses.Select(bus => bus.Id).Except(ends)];
        if (system.Buses.Length > 1 && lone.Length > 0)
        {
            string ids = NameLists.FirstFew(lone, MostIdsListed);
            findings.Warn(default, $"No branch reaches these buses, so each is served by its own units alone: {ids}.");
        }
    }

    private static void WarnOfUnrated(PowerSystem system, BranchRating rating, Findings findings)
    {
        IEnumerable<Branch> limited = system.Branches.Where(branch => double.IsFinite(branch.RatingMw));
        string[] unrated =
        [
            .. limited.Where(branch => OwnRatingMw(branch, rating) is null).Select(branch => branch.Id),
        ];
        if (unrated.Length == 0)
            return;

        findings.Warn(
            default,
            $"These branches have no {EnumNames.Of(rating)} rating, so the next longer one that they have applies: "
                + $"{NameLists.FirstFew(unrated, MostIdsListed)}."
        );
    }

    private static double? OwnRatingMw(Branch branch, BranchRating rating) =>
        rating switch
        {
            BranchRating.LongTerm => branch.LongTermMw,
            BranchRating.ShortTerm => branch.ShortTermMw,
            _ => branch.RatingMw,
        };
}

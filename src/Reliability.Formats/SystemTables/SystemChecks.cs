using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.SystemTables;

/// <summary>Finds what a sound system lacks for the settings that it is to be studied with.</summary>
internal static class SystemChecks
{
    public static void RequireOutages(SystemNotes notes, IReadOnlyList<StudySettings> runs, Findings findings)
    {
        bool hasNetwork = runs.Any(run => run.Network != NetworkModel.CopperPlate);
        var byNeed = notes.LackingOutages.ToLookup(entry => entry.Item.Kind == EquipmentKind.Generator || hasNetwork);
        foreach (var file in byNeed[true].GroupBy(entry => entry.Place.File))
        {
            string items =
                $"{EquipmentKey.Count(file.Select(entry => entry.Item))} ({Spelling.Some([.. file.Select(entry => entry.Item.Id)], 3)})";
            string own = file.First().Place.Line is null
                ? "Add a table outages to a study file, with id and"
                : "Fill in, here or in a table outages,";
            findings.Reject(
                file.First().Place,
                $"there are no outage data for {items}. {own} {OutageColumns.Forms}; or assume typical values with --typical-outages (the setting typicalOutages)."
            );
        }
        if (byNeed[false].Any())
            findings.Warn(
                default,
                $"There are no outage data for {EquipmentKey.Count(byNeed[false].Select(entry => entry.Item))}, which a copper plate does not need."
            );
    }

    public static void WarnOfNetwork(PowerSystem system, IReadOnlyList<StudySettings> runs, Findings findings)
    {
        BranchRating[] ratings =
        [
            .. runs.Where(run => run.Network != NetworkModel.CopperPlate).Select(run => run.Rating).Distinct(),
        ];
        if (ratings.Length == 0)
            return;

        IEnumerable<string> ends =
        [
            .. system.Branches.SelectMany(branch => new[] { branch.From, branch.To }),
            .. system.Links.SelectMany(link => new[] { link.From, link.To }),
        ];
        if (system.Buses.Length > 1 && system.Buses.Select(bus => bus.Id).Except(ends).ToArray() is [_, ..] lone)
            findings.Warn(
                default,
                $"No branch reaches these buses, so each is served by its own units alone: {Spelling.Some(lone, 10)}."
            );

        foreach (BranchRating rating in ratings)
            WarnOfUnrated(system, rating, findings);
    }

    private static void WarnOfUnrated(PowerSystem system, BranchRating rating, Findings findings)
    {
        string[] unrated =
        [
            .. system
                .Branches.Where(branch => double.IsFinite(branch.RatingMw) && Chosen(branch) is null)
                .Select(branch => branch.Id),
        ];
        if (unrated.Length > 0)
            findings.Warn(
                default,
                $"These branches have no {EnumNames.Of(rating)} rating, so the next longer one that they have applies: {Spelling.Some(unrated, 10)}."
            );

        double? Chosen(Branch branch) =>
            rating switch
            {
                BranchRating.LongTerm => branch.LongTermMw,
                BranchRating.ShortTerm => branch.ShortTermMw,
                _ => branch.RatingMw,
            };
    }
}

using Reliability.Core.Model;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.Definition;

/// <summary>What follows the bus in an item such as BUS:MW:HOURS.</summary>
internal enum AddedForm
{
    MwAlone,
    Hours,
    HoursOfDay,
}

/// <summary>One item of a setting that adds resources.</summary>
internal sealed record AddedResource(string Id, string Bus, double Mw, double Hours)
{
    /// <summary>The items that are sound, with any size that the settings give in place of their own.</summary>
    public static List<AddedResource> ParseList(SettingsReview review, string key, string? list, AddedForm form)
    {
        List<AddedResource> resources = [];
        foreach ((int index, string item) in SettingLists.Items(list).Index())
        {
            AddedResource? added = Parse(SyntheticName.Added($"{key} {index + 1}"), item, form, review.Settings);
            if (added is null)
                review.Reject(key, $"\"{item}\" is not {Pattern(form)}, with numbers above 0 and at most 1e9.");
            else if (form == AddedForm.HoursOfDay && added.Hours > Calendar.HoursPerDay)
                review.Reject(key, Invariant($"a day has 24 hours, not {added.Hours}."));
            else if (review.System is { } system && !system.Buses.Any(bus => bus.Id == added.Bus))
                review.Reject(key, $"there is no bus {added.Bus}.");
            else
                resources.Add(added);
        }
        return resources;
    }

    private static string Pattern(AddedForm form) => form == AddedForm.MwAlone ? "BUS:MW" : "BUS:MW:HOURS";

    /// <summary>The numbers are taken from the end, since the id of a bus may have colons.</summary>
    private static AddedResource? Parse(string id, string item, AddedForm form, StudySettings settings)
    {
        int count = form == AddedForm.MwAlone ? 1 : 2;
        string[] parts = item.Split(':', StringSplitOptions.TrimEntries);
        if (parts.Length <= count)
            return null;
        double[] numbers = [.. parts[^count..].Select(SettingLists.Number)];
        if (!numbers.All(number => number is > 0 and <= SettingsReview.LargestSize))
            return null;
        string bus = string.Join(':', parts[..^count]);
        return new(id, bus, settings.AddedMw ?? numbers[0], settings.AddedHours ?? numbers[^1]);
    }
}

using System.Globalization;
using Reliability.Core.Model;

namespace Reliability.Studies.Definition;

/// <summary>The resources that a study's settings add, leave out, or ask the worth of.</summary>
internal sealed class Portfolio(StudySettings settings)
{
    private const double BatteryEfficiency = 0.85;

    private readonly (string Key, string Form, string[] Items)[] lists =
    [
        ("timeLimited", "BUS:MW:HOURS", Split(settings.TimeLimited)),
        ("battery", "BUS:MW:HOURS", Split(settings.Battery)),
        ("firm", "BUS:MW", Split(settings.Firm)),
    ];

    public bool IsEmpty => settings.Resources is null && lists.All(list => list.Items.Length == 0);

    /// <summary>The ids that the study leaves out altogether.</summary>
    public string[] Without => Split(settings.Without);

    /// <summary>The ids of the system's own resources whose worth is asked.</summary>
    public string[] Existing => Split(settings.Resources);

    /// <summary>Each problem, with its setting's key.</summary>
    public IEnumerable<(string Setting, string Cause)> Problems(PowerSystem? system)
    {
        foreach ((string key, string form, string[] items) in lists)
        {
            foreach (string item in items)
            {
                if (Parse(item, form) is not (string bus, _, double hours))
                    yield return (key, $"\"{item}\" is not {form}, with numbers above 0 and at most 1e9.");
                else if (key == "timeLimited" && hours > 24)
                    yield return (key, $"a day has 24 hours, not {hours}.");
                else if (system?.Buses.Any(known => known.Id == bus) == false)
                    yield return (key, $"there is no bus {bus}.");
            }
        }
        foreach (
            (string key, string id) in Without
                .Select(id => ("without", id))
                .Concat(Existing.Select(id => ("resources", id)))
        )
        {
            if (system?.Equipment().Count(item => item.Id == id) is int count and not 1)
                yield return (
                    key,
                    count == 0
                        ? $"no unit, branch, link, store or time-limited resource has the id {id}."
                        : $"several things have the id {id}. Give them different ids."
                );
            else if (key == "resources" && Without.Contains(id))
                yield return (key, $"{id} is also left out by the setting without.");
        }
    }

    public PowerSystem AddTo(PowerSystem system) =>
        system with
        {
            TimeLimited =
            [
                .. system.TimeLimited,
                .. Added(0)
                    .Select(added => new TimeLimited(added.Id, added.Bus, added.Mw, added.Hours)
                    {
                        IsContinuous = settings.Continuous == true,
                    }),
            ],
            Stores =
            [
                .. system.Stores,
                .. Added(1)
                    .Select(added => new Store(added.Id, added.Bus, added.Mw, added.Mw, added.Mw * added.Hours)
                    {
                        Efficiency = BatteryEfficiency,
                    }),
            ],
            Generators =
            [
                .. system.Generators,
                .. Added(2).Select(added => new Generator(added.Id, added.Bus, added.Mw)),
            ],
        };

    /// <summary>The ids of all the resources whose worth is asked, once they have been added.</summary>
    public string[] Valued() =>
        [.. Existing, .. Enumerable.Range(0, lists.Length).SelectMany(Added).Select(added => added.Id)];

    public static string[] Split(string? list) => list?.Split(',', StringSplitOptions.TrimEntries) ?? [];

    // No id from a file has a control character.
    private IEnumerable<(string Id, string Bus, double Mw, double Hours)> Added(int list) =>
        lists[list]
            .Items.Select(item => Parse(item, lists[list].Form)!.Value)
            .Select((added, i) => ($"\t{lists[list].Key} {i + 1}", added.Bus, added.Mw, added.Hours));

    private (string Bus, double Mw, double Hours)? Parse(string item, string form)
    {
        string[] parts = item.Split(':', StringSplitOptions.TrimEntries);
        int count = form.Count(letter => letter == ':');
        if (parts.Length <= count)
            return null;
        double[] numbers =
        [
            .. parts[^count..]
                .Select(part =>
                    double.TryParse(part, NumberStyles.Float, CultureInfo.InvariantCulture, out double number)
                        ? number
                        : 0
                ),
        ];
        return numbers.All(number => number is > 0 and <= 1e9)
            ? (string.Join(':', parts[..^count]), settings.AddedMw ?? numbers[0], settings.AddedHours ?? numbers[^1])
            : null;
    }
}

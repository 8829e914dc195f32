using Reliability.Formats.Tables;
using Reliability.Formats.Text;

namespace Reliability.Formats.SystemTables.Series;

/// <summary>Guesses which of a file's series each bus or unit is to follow, for a message to propose.</summary>
internal sealed class MappingGuess(SeriesRequest request, TableMapping given)
{
    /// <summary>A series whose first values are no higher is taken to be per unit.</summary>
    private const double HighestPerUnit = 2;

    private static readonly string[] Prefixes = ["bus_", "area_"];
    private static readonly string[] WordsForWhole = ["total", "rto", "ercot", "system", "national", "electricity"];
    private static readonly string[] WordsForLoad = ["load", "demand", "mw"];
    private static readonly string[] WordsForWeather = ["pv", "solar", "wind"];

    /// <summary>
    /// The given mapping, with a series for each follower that is named like one, or else for one of them.
    /// </summary>
    /// <param name="offers">The file's series that nothing follows.</param>
    /// <param name="followed">The names of those that something does.</param>
    public TableMapping Complete(IReadOnlyList<Offer> offers, IEnumerable<string> followed)
    {
        if (offers.Count > 0 && offers.All(offer => SeriesFinder.NamesYear(offer.Heading)) && given.SeriesIn is null)
            return given with { YearsOf = $"{LikelyName([])}_{UnitOf(offers[0])}" };

        ILookup<string, Offer> byLook = offers.ToLookup(offer => SeriesNames.Look(offer.Heading.Stem));
        Dictionary<string, Offer> byName = [];
        foreach (string name in request.Choices.Select(choices => Array.Find(choices, IsOffered)).OfType<string>())
            byName.TryAdd(name, byLook[LookOf(name)].First());

        string[] covered = [.. followed, .. byName.Keys];
        Offer? best = offers.Except(byName.Values).MaxBy(Merit);
        if (best is not null && (request.Unmet(covered).Any() || covered.Length == 0))
            byName[LikelyName(covered)] = best;

        var columns = byName.Select(pair => new MappedColumn(
            $"{pair.Key}_{UnitOf(pair.Value)}",
            pair.Value.Heading.Text
        ));
        MappedColumn[] added = [.. columns];
        return given with
        {
            Columns =
            [
                .. given.Columns.ExceptBy(added.Select(column => column.Column), column => column.Column),
                .. added,
            ],
        };

        bool IsOffered(string name) => byLook.Contains(LookOf(name));
    }

    private static string LookOf(string name)
    {
        string prefix = Array.Find(Prefixes, start => name.StartsWith(start, StringComparison.Ordinal)) ?? "";
        return SeriesNames.Look(name[prefix.Length..]);
    }

    private static (bool IsActual, bool IsWhole, bool IsLoad, double Highest) Merit(Offer offer)
    {
        string[] words = Spelling.Words(offer.Heading.Text);
        return (
            !words.Contains("forecast"),
            words.Any(WordsForWhole.Contains),
            words.Any(WordsForLoad.Contains),
            offer.Highest
        );
    }

    private static string UnitOf(Offer offer) =>
        offer.Unit?.Dimension switch
        {
            Dimension.Share => "pu",
            Dimension.Power => "mw",
            Dimension.Energy => "mwh",
            Dimension.Speed => "ms",
            _ => offer.Highest > HighestPerUnit ? "mw" : "pu",
        };

    /// <summary>The series that is most likely meant where no name matches.</summary>
    private string LikelyName(string[] covered)
    {
        if (request.Unmet(covered).FirstOrDefault() is { } needed)
            return needed[^1];

        string[] names = [.. request.Choices.Select(choices => choices[^1])];
        string? ofWeather = Array.Find(names, name => WordsForWeather.Any(Spelling.Fold(name).Contains));
        return ofWeather ?? (request.IsForLoad ? HourlyTable.SystemLoad : "UNIT");
    }

    /// <summary>A series of the file, with its unit if that is known, and the highest of its first values.</summary>
    public sealed record Offer(Heading Heading, UnitOfMeasure? Unit, double Highest);
}

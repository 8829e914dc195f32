using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>What the report and the terminal summary say of the weather years.</summary>
internal static class WeatherText
{
    public const string OfSingleYear =
        "The study has one weather year, so the error that comes from its choice is unknown, and no ± covers it. "
        + "Where load or supply depends on the weather, that error is often the largest.";

    /// <summary>The weather years, the one with most energy not supplied first; none if there is only one.</summary>
    public static WeatherYearResult[] WorstFirst(StudyResult result) =>
        result.WeatherYears is { Count: > 1 } years
            ? [.. years.OrderByDescending(year => year.Indices.EensMwhPerYear.Value)]
            : [];

    /// <summary>A row for each of those years, and a column for each of some indices.</summary>
    public static TextTable Years(string heading, StudyResult result, IEnumerable<IndexKind> kinds)
    {
        TableBuilder<WeatherYearResult> table = TextTable
            .Of(WorstFirst(result))
            .Column(heading, year => year.Name)
            .Column("Probability", year => Figures.Significant(year.Probability, digits: 3));
        foreach (IndexKind kind in kinds)
            table.Column(kind.Heading, year => kind.Of(year.Indices));
        return table.Bars(year => year.Indices.EensMwhPerYear.Value).Build();
    }

    /// <summary>What the standard errors leave out, and how large that is; nothing if there is only one year.</summary>
    public static string[] Caveat(StudyResult result)
    {
        if (result.WeatherYears is not { Count: > 1 } years)
            return [];
        string scope =
            $"The figures take these {years.Count} weather years as the only ones possible. "
            + "No ± covers their choice.";
        return [scope, SizeOfError(result)];
    }

    /// <summary>Such as "± 1.3 h/yr"; or a few words, if the years do not show it.</summary>
    public static string Error(IndexKind kind, StudyResult result, AdequacyIndices uncertainty) =>
        IsLostInNoise(kind, result, uncertainty)
            ? "too small to tell"
            : $"± {Figures.Significant(kind.Of(uncertainty).StandardError, digits: 2)} {kind.Unit}".TrimEnd();

    private static string SizeOfError(StudyResult result)
    {
        if (result.WeatherUncertainty is not { } uncertainty)
            return "No loss was seen, so the error from having only these years is unknown.";

        IndexKind[] kinds = [IndexKind.Lole, IndexKind.Eens];
        IndexKind[] known = [.. kinds.Where(kind => !IsLostInNoise(kind, result, uncertainty))];
        if (known.Length == 0)
            return "The years differ by no more than their sampling errors, so this run cannot tell what that adds.";

        IEnumerable<string> errors = known.Select(kind => $"{Error(kind, result, uncertainty)} to {kind.Name}");
        return $"Having only these years adds a standard error of {string.Join(" and ", errors)}.";
    }

    private static bool IsLostInNoise(IndexKind kind, StudyResult result, AdequacyIndices uncertainty) =>
        kind.Of(uncertainty).StandardError == 0 && kind.Of(result.Indices).StandardError > 0;
}

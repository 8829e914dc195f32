using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.Markup;
using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using static Reliability.Reports.Markup.Html;

namespace Reliability.Reports.Adequacy.Sections;

/// <summary>The indices of each weather year, and the error that comes from having only those years.</summary>
internal static class WeatherSection
{
    private const string Assumption =
        "The second error takes the years as a random sample of all weather. More simulated years do not shrink it, "
        + "and more weather years do. It leaves out a changing climate, and any extreme that these years lack.";

    public static Section? Of(StudyResult result)
    {
        TextTable years = WeatherText.Years("Weather year", result, IndexKind.All);
        if (years.IsEmpty)
            return null;
        return new(
            "Weather years",
            Paragraph(Prose.Sentences(WeatherText.Caveat(result))),
            HtmlTable.Folding(years),
            Errors(result)
        );
    }

    private static Html Errors(StudyResult result)
    {
        if (result.WeatherUncertainty is not { } uncertainty)
            return None;
        TextTable table = TextTable
            .Of(IndexKind.All)
            .Column("Index", kind => kind.Heading)
            .Column("Given these years", kind => kind.Of(result.Indices))
            .Column("Error from having only these years", kind => WeatherText.Error(kind, result, uncertainty))
            .Build();
        return HtmlTable.Titled("The two errors", table, Assumption);
    }
}

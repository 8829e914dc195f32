using Reliability.Reports.Markup;
using Reliability.Reports.Sections;

namespace Reliability.Reports;

/// <summary>report.html, from the result alone. A section is a file in Sections and a line here.</summary>
internal static class HtmlReport
{
    public static string Render(StudyResult result) =>
        Page.Render(
            result.Name,
            "Adequacy report",
            Opening.Of(result),
            SweepSection.Of(result),
            SearchSection.Of(result),
            IndicesSection.Of(result),
            TimeSection.Of(result),
            CauseSection.Of(result),
            PlaceSection.Of(result),
            AcSection.Of(result),
            SeveritySection.Of(result),
            RemedySection.Of(result),
            CurtailmentSection.Of(result),
            EmissionSection.Of(result),
            InputSection.Of(result)
        );
}

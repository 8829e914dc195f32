using Reliability.Reports.Adequacy.Sections;
using Reliability.Reports.Markup;

namespace Reliability.Reports.Adequacy;

/// <summary>report.html, from the result alone. A section is a file in Sections and a line here.</summary>
internal static class AdequacyReport
{
    public static string Render(StudyResult result) =>
        Page.Render(
            result.Name,
            "Adequacy report",
            Opening.Of(result),
            SweepSection.Of(result),
            CapacitySearchSection.Of(result),
            IndicesSection.Of(result),
            WeatherSection.Of(result),
            TimeSection.Of(result),
            CauseSection.Of(result),
            PlaceSection.Of(result),
            AcSection.Of(result),
            SeveritySection.Of(result),
            RemedySection.Of(result),
            CurtailmentSection.Of(result),
            EmissionSection.Of(result),
            AdequacyInputSection.Of(result)
        );
}

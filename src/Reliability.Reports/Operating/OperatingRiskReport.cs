using Reliability.Reports.Markup;

namespace Reliability.Reports.Operating;

/// <summary>
/// A study of operating risk, as report.html and as lines for the terminal. A section is a file in this folder and a
/// line here.
/// </summary>
internal static class OperatingRiskReport
{
    public static string Render(OperatingRiskResult result)
    {
        IEnumerable<Section> sections = Sections(result).Select(section => section.ForPage());
        Section inputs = OperatingInputSection.Of(result);
        return Page.Render(result.Name, "Operating risk", OperatingOpening.ForPage(result), [.. sections, inputs]);
    }

    public static List<string> Lines(OperatingRiskResult result) =>
        [
            .. OperatingOpening.ForTerminal(result),
            .. Sections(result).SelectMany(section => section.ForTerminal()),
            "",
            OperatingOpening.Legend,
        ];

    /// <summary>But for the forecast and past practice, they are about the riskiest hour.</summary>
    private static IEnumerable<OperatingSection> Sections(OperatingRiskResult result)
    {
        OperatingSection?[] sections =
        [
            ForecastSection.Of(result),
            DispatchSection.Of(result),
            RiskLoweringSection.Of(result),
            WindSection.Of(result),
            PolicySection.Of(result),
            ResponseRiskSection.Of(result),
            SecuritySection.Of(result),
            SimulationSection.Of(result),
            PastPracticeSection.Of(result),
        ];
        return sections.OfType<OperatingSection>();
    }
}

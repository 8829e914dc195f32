using Reliability.Reports.Operating;

namespace Reliability.Functions.Nightly;

/// <summary>The riskiest hour of a study of operating risk, and the report's opening words.</summary>
internal sealed record OperatingFigures(double Cgrr, string Answer, bool? MeetsCgrrLimit = null)
{
    public static OperatingFigures Of(OperatingRiskResult result)
    {
        string answer = OperatingText.Answer(result);
        string? verdict = OperatingText.Verdict(result)?.Text;
        return new OperatingFigures(result.Cgrr, $"{answer} {verdict}".TrimEnd(), result.Riskiest.MeetsCgrrLimit);
    }
}

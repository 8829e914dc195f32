using System.Net;
using System.Text;
using Reliability.Cli.Terminal;
using Reliability.Library.Results;
using Reliability.Reports.Adequacy;
using Reliability.Tests.Support;

namespace Reliability.Tests.Reports.Adequacy;

public class WeatherReportTests
{
    private static readonly StudyResult OfTwoYears = MadeUpResults.WithNames("North", "6") with
    {
        WeatherYears =
        [
            new("2011", 0.75, MadeUpResults.All(new(5, 0.2))),
            new("=<b>", 0.25, MadeUpResults.All(new(27, 1.5))),
        ],
        WeatherUncertainty = MadeUpResults.All(new(10.5123, 8.25)),
    };

    [Theory]
    [InlineData("these 2 weather years as the only ones possible. No ± covers their choice.")]
    [InlineData("adds a standard error of ± 8.2 h/yr to LOLE and ± 8.2 MWh/yr to EENS.")]
    [InlineData("27.0 ± 1.5")]
    public void The_summary_and_the_report_say_what_the_errors_leave_out(string expected)
    {
        Assert.Contains(expected, ResultSummary.Of(OfTwoYears), StringComparison.Ordinal);
        Assert.Contains(expected, Report(OfTwoYears), StringComparison.Ordinal);
        Assert.DoesNotContain("=<b>", AdequacyReport.Render(OfTwoYears), StringComparison.Ordinal);
    }

    [Fact]
    public void An_error_that_the_noise_hides_is_not_called_zero()
    {
        StudyResult result = OfTwoYears with { WeatherUncertainty = MadeUpResults.All(new(10.5123, 0)) };

        Assert.Contains("this run cannot tell what that adds", ResultSummary.Of(result), StringComparison.Ordinal);
        Assert.Contains("too small to tell", Report(result), StringComparison.Ordinal);
    }

    [Fact]
    public void With_one_weather_year_the_report_calls_that_error_unknown()
    {
        const string Unknown = "the error that comes from its choice is unknown";

        Assert.Contains(Unknown, Report(MadeUpResults.WithEverything("X")), StringComparison.Ordinal);
        Assert.DoesNotContain(Unknown, Report(OfTwoYears), StringComparison.Ordinal);
    }

    [Fact]
    public void The_tables_and_the_json_hold_the_years_and_the_error()
    {
        Dictionary<string, string[]> files = ResultContents
            .Render(OfTwoYears)
            .ToDictionary(file => file.Name, file => Encoding.UTF8.GetString(file.Content).Split('\n'));
        StudyResult read = ResultFiles.FromJson(ResultFiles.ToJson(OfTwoYears));

        Assert.StartsWith("weather_year,probability,lolp,lolp_se,", files["weather-year-indices.csv"][0]);
        Assert.StartsWith("'=<b>,0.25,27,1.5,", files["weather-year-indices.csv"][2]);
        Assert.StartsWith("lolp,10.5123,0.4321,8.25", files["weather-uncertainty.csv"][1]);
        Assert.Equal(OfTwoYears.WeatherYears, read.WeatherYears);
        Assert.Equal(OfTwoYears.WeatherUncertainty, read.WeatherUncertainty);
    }

    private static string Report(StudyResult result) => WebUtility.HtmlDecode(AdequacyReport.Render(result));
}

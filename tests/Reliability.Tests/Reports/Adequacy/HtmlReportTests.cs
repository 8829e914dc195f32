using System.Net;
using Reliability.Reports.Adequacy;
using Reliability.Reports.Adequacy.Content;
using Reliability.Reports.PlainText;
using Reliability.Tests.Support;

namespace Reliability.Tests.Reports.Adequacy;

public class HtmlReportTests
{
    [Theory]
    [InlineData("<h1>North</h1>")]
    [InlineData("cross-entropy with a control variate")]
    [InlineData("NOT CONVERGED after 1,200 years")]
    [InlineData("<td>LOLE</td><td>10.5 ± 0.4</td><td>h/yr</td>")]
    [InlineData("Listed: 1 of 2 buses.")]
    [InlineData("Run with <code>--diagnose</code>")]
    [InlineData("Run with <code>--sensitivities</code>")]
    [InlineData("<th>Area</th>")]
    [InlineData("</td><td>2.50 ± 0.10</td>")]
    [InlineData("<td>seed</td><td>7</td>")]
    [InlineData("<li>Look at 6.</li>")]
    public void The_report_states_the_result(string expected) =>
        Assert.Contains(expected, WebUtility.HtmlDecode(AdequacyReport.Render(MadeUpResults.WithNames("North", "6"))));

    [Theory]
    [InlineData("carry 201 MW (95 % interval 195 to 209) more load")]
    [InlineData("the answer runs from about 90 to 150 MW")]
    [InlineData("<div class=\"breached\"><p>LOLE is 10.5 ± 0.4 against a limit of 2.4 h/yr")]
    [InlineData("December has 48 % of the unserved energy")]
    [InlineData("begins at 17:00")]
    [InlineData("81 % of the unserved energy is due to too little generation alone")]
    [InlineData("(12.87 ± 0.18) million")]
    [InlineData("X + G2")]
    [InlineData("X (quiet to X)")]
    [InlineData("<td>Marginal</td><td>0.0188 ± 0.0010</td><td>164 ± 9</td>")]
    public void The_report_explains_the_result(string expected) =>
        Assert.Contains(expected, WebUtility.HtmlDecode(AdequacyReport.Render(MadeUpResults.WithEverything("X"))));

    [Fact]
    public void No_loss_seen_is_a_bound_and_not_a_promise()
    {
        AdequacyIndices none = MadeUpResults.All(new(0, 0) { UpperBound = 0.0025 });
        StudyResult result = MadeUpResults.WithEverything("X") with
        {
            Search = null,
            Sweep = null,
            Indices = none,
            Buses = [new("quiet", none), new("X", none)],
        };

        string html = WebUtility.HtmlDecode(AdequacyReport.Render(result));

        Assert.Contains("Load was always served in 1,200 simulated years, which bounds the risk", html);
        Assert.Contains("<strong>< 0.0025</strong>", html);
        Assert.DoesNotMatch("NaN|Infinity|Why load is lost", html);
    }

    [Fact]
    public void Noise_is_not_given_as_a_finding()
    {
        StudyResult clear = MadeUpResults.WithEverything("X");
        static RiskPart Noisy(RiskPart month) =>
            month with
            {
                EensMwhPerYear = month.EensMwhPerYear with { StandardError = 3 },
            };
        Diagnosis flat = clear.Diagnosis! with { ByMonth = [.. clear.Diagnosis.ByMonth.Select(Noisy)] };

        Assert.Contains("no month stands out", AdequacyReport.Render(clear with { Diagnosis = flat }));
        Assert.Contains(
            "too soon to say",
            AdequacyReport.Render(clear with { Indices = MadeUpResults.All(new(10, 6)) })
        );
    }

    [Fact]
    public void Remedies_are_ranked_by_energy_saved_and_leave_out_noise()
    {
        IReadOnlyList<Remedy> remedies = Remedy.Of(MadeUpResults.WithEverything("X"));

        Assert.Equal(
            ["Component X: 218 ± 22", "Component seldom out: 87 ± 4", "Unit X: 8.7 ± 0.9", "Bus X: 17.5 ± 0.9"],
            remedies.SelectMany(remedy =>
                remedy.Savings.Select(saving => $"{remedy.Subject} {saving.Name}: {Figures.Format(saving.MwhPerYear)}")
            )
        );
    }

    [Theory]
    [InlineData("Ström 北京 🔌", "Ström 北京 🔌")]
    [InlineData("a\u0001b\uffff", "a b ")]
    [InlineData("x_{1}", "x_\u200b{1}")]
    [InlineData("abcdefghijklmnopqrstuvwxyz", "abcdefghijklmnopqrstuvwx…")]
    public void Any_name_can_label_a_drawing(string name, string label) =>
        Assert.Contains(
            $">{label}</text>",
            AdequacyReport.Render(MadeUpResults.WithEverything(name)),
            StringComparison.Ordinal
        );

    [Fact]
    public void Names_stay_text()
    {
        string html = AdequacyReport.Render(MadeUpResults.WithEverything("<i>A & B</i>"));

        Assert.DoesNotContain("<i>", html);
        Assert.Contains("<h1>&lt;i&gt;A &amp; B&lt;/i&gt;</h1>", html);
    }
}

using System.Collections.Concurrent;
using PuppeteerSharp;
using Reliability.Tests.Support;

namespace Reliability.Tests.Reports.Adequacy;

public class BrowserTests(Browser browser) : IClassFixture<Browser>
{
    [Theory]
    [InlineData("<script>", 1200)]
    [InlineData("</svg><img src=x>&amp;", 360)]
    public async Task The_report_opens_alone_fits_the_screen_and_shows_names_as_text(string name, int width)
    {
        using StudyFolder folder = new();
        ResultFiles.Write(MadeUpResults.WithEverything(name), folder.Folder);
        string address = new Uri(folder.PathOf("report.html")).AbsoluteUri;
        ConcurrentQueue<string> requests = [];
        ConcurrentQueue<string> complaints = [];
        await using IPage page = await browser.NewPageAsync();
        page.Request += (_, sent) => requests.Enqueue(sent.Request.Url);
        page.Console += (_, logged) => complaints.Enqueue(logged.Message.Text);
        page.PageError += (_, error) => complaints.Enqueue(error.Message);

        await page.SetViewportAsync(new() { Width = width, Height = 800 });
        await page.GoToAsync(address);
        Task<string[]> Texts(string selector) =>
            page.EvaluateFunctionAsync<string[]>(
                "s => [...document.querySelectorAll(s)].map(e => e.textContent)",
                selector
            );

        Assert.Equal([name], await Texts("h1"));
        Assert.Contains(name, await Texts("#where-load-is-lost td"));
        Assert.Contains(name, await Texts("#where-load-is-lost svg text"));
        Assert.Empty(await Texts("script, img"));
        Assert.Equal(
            8,
            await page.EvaluateExpressionAsync<int>(
                "[...document.querySelectorAll('svg')].filter(e => e.getBoundingClientRect().height > 150).length"
            )
        );
        Assert.True(
            await page.EvaluateExpressionAsync<bool>("document.documentElement.scrollWidth <= innerWidth"),
            "The page scrolls sideways."
        );
        Assert.True(
            await page.EvaluateExpressionAsync<bool>(
                "[...document.querySelectorAll('[id]')].every(e => document.getElementById(e.id) === e)"
            ),
            "An id is repeated."
        );
        Assert.Equal([address], requests);
        Assert.Empty(complaints);
    }
}

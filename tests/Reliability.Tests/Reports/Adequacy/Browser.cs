using PuppeteerSharp;

namespace Reliability.Tests.Reports.Adequacy;

/// <summary>
/// Headless Chromium, from RELIABILITY_CHROMIUM or the PATH, started when a test first asks for a page.
/// </summary>
public sealed class Browser : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe"];

    private IBrowser? browser;

    public async Task<IPage> NewPageAsync()
    {
        browser ??= await Puppeteer.LaunchAsync(
            new LaunchOptions
            {
                ExecutablePath = Find(),
                Timeout = 120_000,

                // Chromium refuses to run its sandbox as root.
                Args =
                [
                    "--disable-gpu",
                    "--disable-quic",
                    "--disable-component-update",
                    .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                ],
            }
        );
        return await browser.NewPageAsync();
    }

    public ValueTask DisposeAsync() => browser?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static string Find()
    {
        const string Missing = "Chromium is not on the PATH, and RELIABILITY_CHROMIUM does not name it.";
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        string? path = Environment.GetEnvironmentVariable("RELIABILITY_CHROMIUM") is { Length: > 0 } named
            ? named
            : Names
                .SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
                .FirstOrDefault(File.Exists);

        Assert.SkipWhen(path is null && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("CI")), Missing);
        return path ?? throw new FileNotFoundException(Missing);
    }
}

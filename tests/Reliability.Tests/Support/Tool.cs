using System.Diagnostics;
using System.Text;

namespace Reliability.Tests.Support;

internal sealed record Outcome(int ExitCode, string Output, string Error);

/// <summary>The built executable as a child process.</summary>
internal sealed class Tool : IDisposable
{
    private readonly Process process;

    // Only there to turn a hang into a failure.
    private readonly CancellationTokenSource patience = new(TimeSpan.FromMinutes(5));

    public Tool(params string[] arguments)
    {
        string[] command = [Path.Combine(AppContext.BaseDirectory, "reliability"), .. arguments];

        // A test run that a script started in the background ignores SIGINT, and its children would too.
        if (OperatingSystem.IsLinux())
            command = ["env", "--default-signal=INT", .. command];
        process = Process.Start(
            new ProcessStartInfo(command[0], command[1..])
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
                StandardOutputEncoding = Encoding.UTF8,
                StandardErrorEncoding = Encoding.UTF8,
            }
        )!;
    }

    public static async Task<Outcome> RunAsync(params string[] arguments)
    {
        using Tool tool = new(arguments);
        return await tool.FinishAsync();
    }

    public async Task WaitForProgressAsync(string text)
    {
        while (await process.StandardError.ReadLineAsync(patience.Token) is { } line)
        {
            if (line.Contains(text, StringComparison.Ordinal))
                return;
        }
        Assert.Fail($"The run ended without printing \"{text}\".");
    }

    public async Task SignalAsync(string signal)
    {
        using Process kill = Process.Start("sh", ["-c", $"kill -s {signal} {process.Id}"]);
        await kill.WaitForExitAsync(patience.Token);
    }

    public async Task<Outcome> FinishAsync()
    {
        string[] streams = await Task.WhenAll(
            process.StandardOutput.ReadToEndAsync(patience.Token),
            process.StandardError.ReadToEndAsync(patience.Token)
        );
        await process.WaitForExitAsync(patience.Token);
        return new Outcome(process.ExitCode, streams[0].ReplaceLineEndings("\n"), streams[1].ReplaceLineEndings("\n"));
    }

    public void Dispose()
    {
        process.Kill();
        process.Dispose();
        patience.Dispose();
    }
}

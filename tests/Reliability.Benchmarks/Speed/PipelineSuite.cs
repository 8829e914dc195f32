using System.Diagnostics;
using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Benchmarks.Support;

namespace Reliability.Benchmarks.Speed;

/// <summary>A study of about a minute, through the emulator and in process.</summary>
internal static partial class PipelineSuite
{
    private static readonly object[] Study = ["samples/rts79", "--cov", 0.0008];

    public static async Task RunAsync(Bench bench)
    {
        (StudyResult local, double localSeconds, _) = PublishedTool.Run(Study);
        (double seconds, string log) = await SubmitToEmulatorAsync();

        double[] blocks =
        [
            .. BlockSeconds()
                .Matches(log)
                .Select(match => double.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture)),
        ];
        Bench.Table(
            "RTS-79 by cross-entropy to 0.08 %, two cores",
            "years",
            "in process (s)",
            "through the emulator (s)",
            "ratio",
            "blocks",
            "longest block (s)",
            "all blocks (s)"
        );
        Bench.Row(
            $"{local.Years:N0}",
            $"{localSeconds:F1}",
            $"{seconds:F1}",
            $"{seconds / localSeconds:F2}",
            $"{blocks.Length}",
            $"{blocks.Max():F1}",
            $"{blocks.Sum():F0}"
        );
    }

    private static async Task<(double Seconds, string Log)> SubmitToEmulatorAsync()
    {
        const string Assembly = "src/Reliability.Emulator/bin/Release/net10.0/Reliability.Emulator.dll";
        Bench.Execute("dotnet", "build", "src/Reliability.Emulator", "--configuration", "Release");
        ProcessStartInfo start = new("dotnet", [Assembly, "--port=0", "--storage-port=0"])
        {
            RedirectStandardOutput = true,
        };
        using Process emulator = Process.Start(start)!;
        double seconds;
        Task<string> log;
        try
        {
            string storage = (await ReadUntilAsync(emulator, "Storage: "))["Storage: ".Length..];
            await ReadUntilAsync(emulator, "Emulator ready");
            log = emulator.StandardOutput.ReadToEndAsync();
            object[] arguments = ["submit", .. Study, "--wait", "--json", "--storage", storage];
            seconds = Bench.Execute(PublishedTool.Path, arguments).Seconds;
        }
        finally
        {
            emulator.Kill(entireProcessTree: true);
        }
        return (seconds, await log);
    }

    private static async Task<string> ReadUntilAsync(Process process, string start)
    {
        while (await process.StandardOutput.ReadLineAsync() is string line)
        {
            if (line.StartsWith(start, StringComparison.Ordinal))
                return line;
        }
        throw new InvalidOperationException("The emulator did not start.");
    }

    [GeneratedRegex(@"items of batch .* in ([\d.]+) s\.")]
    private static partial Regex BlockSeconds();
}

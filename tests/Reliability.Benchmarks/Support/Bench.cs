using System.Diagnostics;
using Reliability.Studies.Settings;

namespace Reliability.Benchmarks.Support;

/// <summary>Where the suites find their data, and how they time and print.</summary>
/// <param name="wanted">The cases to run; all if empty.</param>
internal sealed class Bench(string[] wanted)
{
    /// <summary>The third-party reference data: cases/, formats/ and baseline/.</summary>
    public static string Data { get; } =
        Path.GetFullPath(Environment.GetEnvironmentVariable("RELIABILITY_DATA") ?? "../shared");

    /// <summary>The words after the suite's name.</summary>
    public IReadOnlyList<string> Words => wanted;

    public static string CaseFolder(string system) =>
        Path.Combine(Data, system == "rts-gmlc" ? "formats" : "cases", system);

    public static string Name(Method method) => EnumNames.Of(method);

    public static Study Load(string system, StudySettings settings) =>
        StudyFile.Load(CaseFolder(system)) with
        {
            Settings = settings,
        };

    public static Task<StudyResult> RunAsync(string system, StudySettings settings) =>
        StudyRunner.RunAsync(Load(system, settings));

    public static async Task<(StudyResult Result, double Seconds)> TimeAsync(Study study)
    {
        long start = Stopwatch.GetTimestamp();
        StudyResult result = await StudyRunner.RunAsync(study);
        return (result, Stopwatch.GetElapsedTime(start).TotalSeconds);
    }

    /// <summary>Runs a program to its end, and returns the seconds that it took and what it printed.</summary>
    public static (double Seconds, string Output) Execute(string program, params IEnumerable<object> arguments)
    {
        long start = Stopwatch.GetTimestamp();
        using Process process = Process.Start(
            new ProcessStartInfo(program, arguments.Select(argument => $"{argument}"))
            {
                RedirectStandardOutput = true,
                RedirectStandardError = true,
            }
        )!;
        Task<string> errors = process.StandardError.ReadToEndAsync();
        string output = process.StandardOutput.ReadToEnd();
        process.WaitForExit();
        return process.ExitCode == 0
            ? (Stopwatch.GetElapsedTime(start).TotalSeconds, output)
            : throw new InvalidOperationException(
                $"{program} ended with exit code {process.ExitCode}.\n{output}{errors.Result}"
            );
    }

    public static void Table(string title, params string[] columns)
    {
        Console.WriteLine($"\n### {title}\n");
        Row(columns);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params string[] cells) => Console.WriteLine($"| {string.Join(" | ", cells)} |");

    public bool Wants(string name) => wanted.Length == 0 || wanted.Contains(name);
}

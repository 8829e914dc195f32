using System.Globalization;

namespace Reliability.Benchmarks.Support;

/// <summary>The reliability command as users get it, timed as a whole process.</summary>
internal static class PublishedTool
{
    private static readonly Lazy<string> Published = new(() =>
    {
        string folder = System.IO.Path.GetFullPath("artifacts/benchmark-tool");
        Bench.Execute("dotnet", "publish", "src/Reliability.Cli", "--output", folder);
        return System.IO.Path.Combine(folder, "reliability");
    });

    public static string Path => Published.Value;

    /// <summary>Runs a study under GNU time, which reports the peak resident memory.</summary>
    public static (StudyResult Result, double Seconds, double Megabytes) Run(params object[] arguments)
    {
        string memory = System.IO.Path.GetTempFileName();
        (double seconds, string json) = Bench.Execute(
            "/usr/bin/time",
            ["--format=%M", $"--output={memory}", Path, "run", .. arguments, "--json"]
        );
        double megabytes = double.Parse(File.ReadAllText(memory), CultureInfo.InvariantCulture) / 1000;
        File.Delete(memory);
        return (ResultFiles.FromJson(json), seconds, megabytes);
    }

    /// <summary>The median of three runs.</summary>
    public static (StudyResult Result, double Seconds, double Megabytes) Median(params object[] arguments) =>
        Enumerable.Range(0, 3).Select(_ => Run(arguments)).OrderBy(run => run.Seconds).ElementAt(1);
}

namespace Reliability.Tests.Support;

// This part needs the test framework, so the benchmarks leave it out.
internal static partial class Repository
{
    /// <summary>
    /// A path in the folder of third-party reference data beside the checkout, which may not be redistributed.
    /// Skips the test where that folder is absent, except in CI.
    /// </summary>
    public static string Shared(string path)
    {
        string folder = Path.GetFullPath(Path.Combine(Root, "..", "shared"));
        Assert.SkipWhen(
            !Directory.Exists(folder) && Environment.GetEnvironmentVariable("RELIABILITY_REQUIRE_SHARED") is null,
            "It reads third-party reference data from ../shared, which is absent."
        );
        return Path.Combine(folder, path);
    }
}

namespace Reliability.Tests.Support;

/// <summary>Finds the files that tests read.</summary>
internal static class Repository
{
    public static string Root { get; } = FindRoot();

    public static string Sample(string name) => Path.Combine(Root, "samples", name);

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

    private static string FindRoot()
    {
        DirectoryInfo? folder = new(AppContext.BaseDirectory);
        while (folder is not null && !File.Exists(Path.Combine(folder.FullName, "Reliability.Functions.sln")))
            folder = folder.Parent;
        return folder?.FullName ?? throw new InvalidOperationException("The tests run from inside a checkout.");
    }
}

using Reliability.Core.Model;

namespace Reliability.Tests.Support;

/// <summary>Shorthand for the systems that tests study.</summary>
internal static class Systems
{
    public static Study Named(string name, StudySettings? settings = null) =>
        StudyFile.Load(name is "rts79" or "rbts" ? Repository.Sample(name) : Repository.Shared($"cases/{name}")) with
        {
            Settings = settings ?? new(),
        };

    public static PowerSystem Of(Bus[] buses, Generator[] units, Branch[] branches, params double[] loadPu) =>
        new()
        {
            Buses = [.. buses],
            Generators = [.. units],
            Branches = [.. branches],
            WeatherYears = [WeatherYear.OfLoad(loadPu is [] ? [1] : loadPu)],
        };

    public static Task<StudyResult> RunAsync(this Study study) =>
        StudyRunner.RunAsync(study, null, TestContext.Current.CancellationToken);

    public static Task<StudyResult> RunAsync(this PowerSystem system, StudySettings settings) =>
        (new Study("test", system) { Settings = settings }).RunAsync();

    /// <summary>Passes within four standard errors, or to nine digits for an exact figure.</summary>
    public static void AssertNear(double expected, Estimate found) =>
        Assert.Equal(expected, found.Value, 4 * found.StandardError + 1e-9 * Math.Abs(expected));
}

using Reliability.Core.Model;
using Reliability.Studies.Definition;

namespace Reliability.Tests.Support;

/// <summary>Shorthand for the systems that tests study.</summary>
internal static class Systems
{
    public static Study Named(string name, StudySettings? settings = null) =>
        StudyFile.Load(name is "rts79" or "rbts" ? Repository.Sample(name) : Repository.Shared($"cases/{name}")) with
        {
            Settings = settings ?? new(),
        };

    /// <summary>A named system with a sweep over the given settings.</summary>
    public static Study Sweep(string name, StudySettings[] scenarios)
    {
        return Named(name) with { Sweep = [.. scenarios.Select(Row)] };

        static SweepScenario Row(StudySettings settings, int index) =>
            new(new Dictionary<string, string> { ["row"] = $"{index}" }, settings);
    }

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

    /// <summary>Runs a study with these settings in place of its own.</summary>
    public static Task<StudyResult> RunAsync(this Study study, StudySettings settings) =>
        (study with { Settings = settings }).RunAsync();

    public static Task<StudyResult> RunAsync(this PowerSystem system, StudySettings settings) =>
        (new Study("test", system) { Settings = settings }).RunAsync();

    /// <summary>Passes within four standard errors, or to nine digits for an exact figure.</summary>
    public static void AssertNear(double expected, Estimate found) =>
        Assert.Equal(expected, found.Value, 4 * found.StandardError + 1e-9 * Math.Abs(expected));
}

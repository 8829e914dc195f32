using System.Text;
using Reliability.Core.Model;
using Reliability.Formats.Networks;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Problems;
using Reliability.Formats.Sources;
using Reliability.Tests.Fuzzing.Harness;
using Reliability.Tests.Support;

namespace Reliability.Tests.Formats.Networks;

/// <summary>What comes of reading a network: either a system, which is checked to be sound, or problems.</summary>
internal sealed class Reading
{
    private readonly Findings findings = new();
    private readonly ImportedSystem? imported;

    private Reading(IFileSource source, string name)
    {
        imported = NetworkFiles.Read(source, name, findings);
        Assert.Equal(imported is null, findings.HasProblems);
        if (imported is not null)
            AssertSound(imported);
    }

    public ImportedSystem Imported => imported ?? throw findings.ToException();

    public PowerSystem System => Imported.System;

    public IReadOnlyList<InputProblem> Problems => findings.ToException().Problems;

    public string Problem => Assert.Single(Problems).ToString();

    public string[] Warnings => [.. findings.Warnings];

    public static Reading Of(string name, string text) => Of(name, new Dictionary<string, string> { [name] = text });

    public static Reading Of(string name, IReadOnlyDictionary<string, string> files)
    {
        MemoryFolder folder = new();
        foreach ((string file, string text) in files)
            folder.With(file, Encoding.UTF8.GetBytes(text));
        return Of(name, folder);
    }

    public static Reading Of(string name, MemoryFolder files) => new(files, name);

    /// <summary>A file or a folder of the third-party formats.</summary>
    public static Reading OfShared(string name, string from = "") =>
        new(new FolderSource(Repository.Shared($"formats/{from}")), name);

    /// <summary>The text with a part replaced, which must be there.</summary>
    public static string Edit(string text, string part, string replacement)
    {
        Assert.Contains(part, text);
        return text.Replace(part, replacement);
    }

    public void AssertWarns(string ending) =>
        Assert.Contains(Warnings, warning => warning.EndsWith(ending, StringComparison.Ordinal));

    private static void AssertSound(ImportedSystem imported)
    {
        PowerSystem system = imported.System;
        WeatherYear year = Assert.Single(system.WeatherYears);
        HashSet<string> buses = [.. system.Buses.Select(bus => bus.Id)];
        string[] ids =
        [
            .. system.Generators.Select(unit => unit.Id),
            .. system.Branches.Select(branch => branch.Id),
            .. system.Links.Select(link => link.Id),
            .. imported.OutOfService,
        ];

        Assert.True(IsPositive(system.BaseMva) && year.Hours > 0 && buses.Count > 0);
        Assert.Equal(system.Buses.Length, buses.Count);
        Assert.Equal(ids.Length, ids.Distinct().Count());
        Assert.DoesNotContain(year.Series.Values, series =>
            series.Length != year.Hours || series.Any(value => !double.IsFinite(value) || value < 0)
        );
        Assert.DoesNotContain(system.Buses, bus =>
            !double.IsFinite(bus.PeakLoadMw) || !year.Series.ContainsKey(bus.Series)
        );
        Assert.All(system.Generators, unit =>
        {
            Assert.Contains(unit.Bus, buses);
            Assert.True(unit.CapacityMw == 0 || IsPositive(unit.CapacityMw));
            Assert.True(IsSound(unit.Outage));
            Assert.True(unit.Series is null || year.Series.ContainsKey(unit.Series));
        });
        Assert.All(system.Branches, branch =>
        {
            Assert.True(Joins(branch.From, branch.To));
            Assert.True(IsPositive(Math.Abs(branch.ReactancePu)));
            Assert.True(IsPositive(branch.Tap));
            Assert.True(double.IsFinite(branch.ShiftDegrees));
            Assert.True(branch is { RatingMw: > 0, LongTermMw: null or > 0, ShortTermMw: null or > 0 });
            Assert.True(IsSound(branch.Outage));
        });
        Assert.All(system.Links, link =>
        {
            Assert.True(Joins(link.From, link.To));
            Assert.True(link is { MinMw: <= 0, MaxMw: >= 0 });
            Assert.True(double.IsFinite(link.MaxMw - link.MinMw));
            Assert.True(IsSound(link.Outage));
        });

        bool Joins(string from, string to) => from != to && buses.Contains(from) && buses.Contains(to);
    }

    private static bool IsPositive(double value) => value > 0 && double.IsFinite(value);

    private static bool IsSound(OutageModel? outage) =>
        outage is null || (IsPositive(outage.MttfHours) && IsPositive(outage.MttrHours));
}

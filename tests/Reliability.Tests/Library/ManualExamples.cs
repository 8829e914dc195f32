using System.Diagnostics.CodeAnalysis;
using System.Text.RegularExpressions;
using Reliability.Tests.Compatibility;
using Reliability.Tests.Support;

namespace Reliability.Tests.Library;

/// <summary>Runs the examples of the library's manual. Each stands between #region Example and #endregion.</summary>
[SuppressMessage("Usage", "xUnit1051", Justification = "The examples are a user's code, which has no test context.")]
public sealed partial class ManualExamples : IDisposable
{
    private readonly string studyPath = Repository.Sample("rbts");
    private readonly ScratchFolder scratch = new();

    /// <summary>Takes the place of the real console in the examples, so that a test can see what they print.</summary>
    private StringWriter Console { get; } = new() { NewLine = "\n" };

    [Theory]
    [InlineData("docs/library.md")]
    [InlineData("src/Reliability.Package/README.md")]
    public void Every_example_on_a_page_is_one_of_these(string page)
    {
        string source = Read("tests/Reliability.Tests/Library/ManualExamples.cs");
        string[] examples = [.. Region().Matches(source).Select(match => Unindent(match.Groups["code"].Value))];

        string[] blocks = [.. CodeBlock().Matches(Read(page)).Select(match => match.Groups["code"].Value)];

        Assert.NotEmpty(blocks);
        Assert.All(blocks, block => Assert.Contains(block, examples));
    }

    [Fact]
    public async Task Load_and_run()
    {
        #region Example
        Study study = StudyFile.Load(studyPath);
        StudyResult result = await StudyRunner.RunAsync(study);

        Estimate lole = result.Indices.LoleHoursPerYear;
        Console.WriteLine($"LOLE is {lole.Value:F2} hours a year, with a standard error of {lole.StandardError:F2}.");
        foreach (BusResult bus in result.Buses)
            Console.WriteLine($"Bus {bus.Bus} lacks {bus.Indices.EensMwhPerYear.Value:F1} MWh a year.");
        foreach (string warning in result.Warnings)
            Console.WriteLine(warning);
        #endregion

        Assert.True(result.Converged);
        Assert.Contains("Bus 6 lacks", Console.ToString());
    }

    [Fact]
    public async Task Change_settings()
    {
        #region Example
        Study study = StudyFile.Load(studyPath);
        foreach (double scale in new[] { 1.0, 1.05, 1.1 })
        {
            StudySettings settings = study.Settings with { LoadScale = scale, Cov = 0.05 };
            StudyResult result = await StudyRunner.RunAsync(study with { Settings = settings });
            Console.WriteLine($"At {scale} times the load, EENS is {result.Indices.EensMwhPerYear.Value:F0} MWh.");
        }
        #endregion

        Assert.Contains("At 1.1 times the load", Console.ToString());
    }

    [Fact]
    public async Task Follow_and_stop()
    {
        Study study = StudyFile.Load(studyPath);

        // Progress is reported from any thread, and perhaps after the test has ended.
        TextWriter Console = TextWriter.Null;

        #region Example
        Progress<StudyProgress> progress = new(now => Console.WriteLine($"{now.Years} of {now.ExpectedYears} years"));
        using CancellationTokenSource stop = new(TimeSpan.FromMinutes(5));

        StudyResult result = await StudyRunner.RunAsync(study, progress, stop.Token);
        if (result.StoppedBy is StopCause cause)
            Console.WriteLine($"Stopped early ({cause}), after {result.Years} years.");
        #endregion

        Assert.Null(result.StoppedBy);
    }

    [Fact]
    public async Task Build_in_memory()
    {
        double[] loadPu = Daily(0.6, 1);
        double[] windPu = Daily(0.5, 0.1);

        #region Example
        StudyBuilder builder = new("Coast and town")
        {
            Settings = new() { Cov = 0.05 },
            Criteria = { ["loleHoursPerYear"] = 2.4 },
        };

        builder.AddBus("Coast", peakLoadMw: 20);
        builder.AddBus("Town", peakLoadMw: 130).Set("area", "Inland");

        builder.AddGenerator("Steam", "Coast", capacityMw: 100).WithMeanTimes(mttfHours: 1200, mttrHours: 50);
        builder.AddGenerator("Gas", "Town", capacityMw: 40).Set("count", 3).WithForcedOutageRate(0.05, mttrHours: 30);
        builder.AddGenerator("Farm", "Coast", capacityMw: 60).Set("series", "wind").WithFailureRate(0, mttrHours: 0);
        builder.AddStore("Battery", "Town", dischargeMw: 10, energyMwh: 40).Set("efficiency", 0.85);

        builder.AddBranch("Line", "Coast", "Town", reactancePu: 0.1, ratingMva: 90).WithFailureRate(0.5, mttrHours: 10);
        builder.AddLink("Cable", "Coast", "Town", maxMw: 30).WithFailureRate(0.2, mttrHours: 200);

        builder.AddLoad("load_pu", loadPu);
        builder.AddAvailability("wind_pu", windPu);

        builder.AddRow("maintenance").Set("id", "Steam").Set("first_week", 20).Set("last_week", 21);

        Study study = builder.Build();
        #endregion

        StudyResult result = await StudyRunner.RunAsync(study with { Settings = new() { Years = 20 } });
        Assert.False(Assert.Single(result.Criteria).Met);
    }

    [Fact]
    public void Add_weather_years()
    {
        StudyBuilder builder = Builders.WithoutLoad();
        double[] mildLoadPu = Daily(0.6, 0.9);
        double[] coldLoadPu = Daily(0.7, 1);

        #region Example
        builder.AddLoad("load_pu", mildLoadPu, weatherYear: "mild");
        builder.AddLoad("load_pu", coldLoadPu, weatherYear: "cold");
        builder.AddRow("weather_years").Set("weather_year", "mild").Set("probability", 0.8);
        builder.AddRow("weather_years").Set("weather_year", "cold").Set("probability", 0.2);
        #endregion

        Assert.Equal([0.2, 0.8], builder.Build().System.WeatherYears.Select(year => year.Probability));
    }

    [Fact]
    public void List_problems()
    {
        #region Example
        StudyBuilder builder = new("Three mistakes");
        builder.AddBus("A", peakLoadMw: 50);
        builder.AddGenerator("G1", "B", capacityMw: 100).WithForcedOutageRate(5, mttrHours: 20);
        builder.AddLoad("load_pu", [0.8, double.NaN, 1]);
        try
        {
            builder.Build();
        }
        catch (InvalidStudyException invalid)
        {
            foreach (InputProblem problem in invalid.Problems)
                Console.WriteLine(problem);
        }
        #endregion

        Assert.Contains($"```text\n{Console}```", Read("docs/library.md"));
    }

    [Fact]
    public async Task Write_and_read_results()
    {
        StudyResult result = await StudyRunner.RunAsync(
            StudyFile.Load(studyPath) with
            {
                Settings = new() { Years = 50 },
            }
        );
        string folder = scratch.FullName;

        #region Example
        ResultFiles.Write(result, folder);

        string json = File.ReadAllText(Path.Combine(folder, "result.json"));
        StudyResult saved = ResultFiles.FromJson(json);
        #endregion

        Assert.Equal(result.Indices, saved.Indices);
    }

    [Fact]
    public async Task Value_a_battery()
    {
        Study study = StudyFile.Load(studyPath);

        #region Example
        StudySettings settings = new()
        {
            Network = NetworkModel.CopperPlate,
            Measure = Measure.Elcc,
            Battery = "3:10:4", // At bus 3, 10 MW for 4 hours.
            ToleranceMw = 2,
        };
        StudyResult result = await StudyRunner.RunAsync(study with { Settings = settings });
        Console.WriteLine($"The battery carries {result.ElccMw?.Value:F1} MW more load.");
        #endregion

        Assert.InRange(result.ElccMw!.Value, 1, 12);
    }

    [Fact]
    public async Task Run_another_kind()
    {
        Study study = StudyFile.Load(studyPath);

        #region Example
        StudySettings settings = new() { Kind = StudyKind.CriticalStates, MaxStates = 500 };
        AnyResult result = await StudyRunner.RunAnyAsync(study with { Settings = settings });
        if (result is CriticalStatesResult critical)
        {
            foreach (CriticalState state in critical.MostEnergy)
                Console.WriteLine($"{string.Join(" and ", state.Out)} out: {state.EensMwhPerYear:F1} MWh a year");
        }
        #endregion

        Assert.StartsWith("L9 out", Console.ToString());
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>A year in which every day has one value until noon and another after it.</summary>
    private static double[] Daily(double morning, double afternoon) =>
        [.. Enumerable.Range(0, 8760).Select(hour => hour % 24 < 12 ? morning : afternoon)];

    private static string Read(string path) => File.ReadAllText(Path.Combine(Repository.Root, path));

    private static string Unindent(string code) => MethodIndent().Replace(code, "");

    [GeneratedRegex(@"^ *#region Example\n(?<code>.*?)^ *#endregion", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Region();

    [GeneratedRegex(@"^```(csharp|cs|c#)\n(?<code>.*?)^```", RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex CodeBlock();

    [GeneratedRegex("^ {8}", RegexOptions.Multiline)]
    private static partial Regex MethodIndent();
}

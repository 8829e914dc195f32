using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class ConvertTests : IDisposable
{
    private readonly StudyFolder folder = new StudyFolder().With("grid.m", StudyFolder.Case);

    public void Dispose() => folder.Dispose();

    [Fact]
    public async Task A_network_file_becomes_tables_to_fill_in_that_run_as_it_does()
    {
        string[] options = ["--network", "copper-plate", "--method", "exact", "--json"];

        Outcome convert = await Tool.RunAsync("convert", folder.PathOf("grid.m"), "--out", folder.PathOf("new"));
        StudyResult direct = ResultFiles.FromJson(
            (await Tool.RunAsync(["run", "--typical-outages", folder.PathOf("grid.m"), .. options])).Output
        );
        Outcome summary = await Tool.RunAsync([
            "run",
            folder.PathOf("new"),
            "--typical-outages",
            "--out",
            folder.PathOf("out"),
            .. options[..^1],
        ]);

        Assert.Contains("fill in the empty mttf_h and mttr_h of 2 generators and 2 branches", convert.Output);
        Assert.Equal(
            "id,bus,capacity_mw,mttf_h,mttr_h,q_min_mvar,q_max_mvar\nG1,1,90,,,0,0\nG3,3,380,,,0,0\n",
            File.ReadAllText(folder.PathOf("new/generators.csv"))
        );
        Assert.StartsWith(
            "generators.csv, line 2: there are no outage data",
            StudyFolder.ProblemsOf(folder.PathOf("new"))[0]
        );
        Assert.Equal(
            direct.InputHash,
            ResultFiles.FromJson(File.ReadAllText(folder.PathOf("out/result.json"))).InputHash
        );
        Assert.Contains("\n  Areas ", summary.Output);

        // Load is lost only with both units out: the typical ones are out 4 % and 12 % of the time.
        Assert.Equal(0.04 * 0.12, direct.Indices.Lolp.Value, 12);
    }

    [Fact]
    public async Task Nothing_is_overwritten()
    {
        Outcome run = await Tool.RunAsync("init", folder.Folder);

        Assert.Equal(2, run.ExitCode);
        Assert.Contains(
            "it already holds buses.csv, generators.csv, branches.csv, load.csv. Nothing was written",
            run.Error
        );
        Assert.Equal(StudyFolder.CleanData(), StudyFolder.Data(folder.Read()));
    }

    [Fact]
    public async Task The_starter_study_runs_with_no_warning()
    {
        await Tool.RunAsync("init", folder.PathOf("new"));

        StudyResult result = ResultFiles.FromJson((await Tool.RunAsync("run", folder.PathOf("new"), "--json")).Output);

        Assert.True(result.Converged);
        Assert.Empty(result.Warnings);
    }
}

using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public sealed class EvaluateTests : IDisposable
{
    private readonly StudyFolder folder = new();

    public void Dispose() => folder.Dispose();

    // Bus B has 80.5 MW of load and a 50 MW unit, G2. The line L1 brings it up to 60 MW from G1.
    [Theory]
    [InlineData("20.500000", "111.000000")]
    [InlineData("20.500000", "111.000000", "--evaluator", "plain")]
    [InlineData("35.500000", "111.000000", "--rating-scale", "0.75")]
    [InlineData("0.000000", "11.000000", "--network", "copper-plate")]
    public async Task Each_state_gets_its_least_shed(string unitOutMw, string lineOutMw, params string[] options)
    {
        folder.With("states.csv", "state,load_scale,out,shed_mw\nintact,1,,\nunit,1,G2,\nline,2,L1,\n");

        Outcome run = await Tool.RunAsync([
            "evaluate",
            folder.Folder,
            "--states",
            folder.PathOf("states.csv"),
            .. options,
        ]);

        Assert.Equal(
            (0, $"state,shed_mw\nintact,0.000000\nunit,{unitOutMw}\nline,{lineOutMw}\n"),
            (run.ExitCode, run.Output)
        );
    }

    [Fact]
    public async Task A_network_file_needs_no_outage_data_and_states_may_name_links_and_what_is_out_of_service()
    {
        using StudyFolder network = StudyFolder.OfCase(
            """
            "links": [{"id": "DC", "from": 1, "to": 2, "max_mw": 25}]
            """
        );
        network.With("states.csv", "state,load_scale,out\nlink left,1,L1 L2 G2\nnothing left,1,L1 L2 DC\n");

        Outcome run = await Tool.RunAsync("evaluate", network.Folder, "--states", network.PathOf("states.csv"));

        Assert.Equal((0, "state,shed_mw\nlink left,35.000000\nnothing left,60.000000\n"), (run.ExitCode, run.Output));
    }

    [Fact]
    public async Task Unknown_and_ambiguous_ids_are_located()
    {
        string states = folder.PathOf("states.csv");
        folder
            .With("branches.csv", StudyFolder.Branches + "G1,A,B,0.1,0,0,0\n")
            .With("states.csv", "state,load_scale,out\n1,1,G2 G9\n2,1,G1\n3,1,L1 L1\n");

        Outcome run = await Tool.RunAsync("evaluate", folder.Folder, "--states", states);

        string expected = $"""
            {states}, line 2, column out: "G9" is neither a unit nor a branch of the study.
            {states}, line 3, column out: "G1" is the id of both a unit and a branch. Rename one of them.
            {states}, line 4, column out: "L1" is listed more than once.

            """;
        Assert.Equal(new Outcome(2, "", expected), run);
    }
}

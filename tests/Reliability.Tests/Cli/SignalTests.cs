using Reliability.Tests.Support;

namespace Reliability.Tests.Cli;

public class SignalTests
{
    [Theory]
    [InlineData("INT")]
    [InlineData("TERM")]
    public async Task A_signal_ends_the_run_with_the_result_so_far(string signal)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signal to send to one process.");
        using StudyFolder folder = new();
        using Tool tool = new(
            "run",
            Repository.Sample("rts79"),
            "--method",
            "plain",
            "--years",
            "1000000000",
            "--threads",
            "1",
            "--json",
            "--out",
            folder.Folder
        );

        await tool.WaitForProgressAsync("of 1,000,000,000 years");
        await tool.SignalAsync(signal);
        Outcome run = await tool.FinishAsync();

        Assert.Equal(0, run.ExitCode);
        StudyResult result = ResultFiles.FromJson(run.Output);
        Assert.False(result.Converged);
        Assert.InRange(result.Years, 1, 999_999_999);
        Assert.Equal(run.Output, File.ReadAllText(folder.PathOf("result.json")));
    }
}

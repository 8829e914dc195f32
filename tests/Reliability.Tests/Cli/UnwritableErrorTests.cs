using System.Diagnostics;

namespace Reliability.Tests.Cli;

public sealed class UnwritableErrorTests
{
    [Theory]
    [InlineData("2>/dev/full")]
    [InlineData("2</dev/null")]
    public async Task The_exit_code_is_that_of_the_message_which_could_not_be_written(string redirection)
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Only Linux has /dev/full.");
        string command = Path.Combine(AppContext.BaseDirectory, "reliability");

        using Process shell = Process.Start("sh", ["-c", $"\"$0\" validate no-such-study {redirection}", command]);
        await shell.WaitForExitAsync(TestContext.Current.CancellationToken);

        Assert.Equal(2, shell.ExitCode);
    }
}

using System.Diagnostics;
using Reliability.Tests.Support;

namespace Reliability.Tests.Emulator;

public class LifetimeTests
{
    [Theory]
    [InlineData("TERM", 0)]
    [LongCheckData("KILL", 128 + 9)]
    public async Task A_signal_to_the_emulator_leaves_no_child(string signal, int exitCode)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signal to send to one process.");
        await using EmulatorProcess emulator = await EmulatorProcess.StartAsync();

        await emulator.SignalAsync(signal);

        Assert.Equal(exitCode, await emulator.WaitForExitAsync());
        await AssertEndsAsync(emulator.WorkerPid!.Value);
        await AssertEndsAsync(emulator.AzuritePid!.Value);
    }

    [Theory, LongCheck]
    [InlineData("worker")]
    [InlineData("azurite")]
    public async Task A_child_that_dies_ends_the_emulator_and_the_other_child(string victim)
    {
        await using EmulatorProcess emulator = await EmulatorProcess.StartAsync();
        int worker = emulator.WorkerPid!.Value;
        int azurite = emulator.AzuritePid!.Value;

        using (Process child = Process.GetProcessById(victim == "worker" ? worker : azurite))
            child.Kill();

        Assert.Equal(1, await emulator.WaitForExitAsync());
        Assert.Contains($"The {victim} process ended unexpectedly", emulator.Output);
        await AssertEndsAsync(victim == "worker" ? azurite : worker);
    }

    private static async Task AssertEndsAsync(int pid)
    {
        Stopwatch waited = Stopwatch.StartNew();
        while (IsRunning(pid) && waited.Elapsed < TimeSpan.FromMinutes(1))
            await Task.Delay(50);
        Assert.False(IsRunning(pid), $"Process {pid} is still running.");
    }

    private static bool IsRunning(int pid)
    {
        try
        {
            // An orphan that has exited stays listed, without memory, until something reaps it.
            using Process process = Process.GetProcessById(pid);
            return process.WorkingSet64 > 0;
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}

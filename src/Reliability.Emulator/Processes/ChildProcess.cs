using System.Diagnostics;
using Reliability.Emulator.Diagnostics;

namespace Reliability.Emulator.Processes;

/// <summary>A process that ends with the emulator.</summary>
/// <remarks>
/// On Unix a shell waits for the end of the child's standard input and then sends it SIGTERM. That pipe closes however
/// the emulator ends, even by SIGKILL. The child replaces the shell that starts it, so the process id is the child's
/// own.
/// </remarks>
internal sealed class ChildProcess : IAsyncDisposable
{
    // Line by line: keep standard input as descriptor 3; in the background, wait for it to close and then signal this
    // process; become the child.
    private const string LifelineScript = """
        exec 3<&0
        (trap '' INT; read -r _ <&3; kill $$) >/dev/null 2>&1 &
        exec "$@" 3<&- </dev/null
        """;

    private static readonly TimeSpan TimeToStart = TimeSpan.FromMinutes(2);
    private static readonly TimeSpan TimeToStop = TimeSpan.FromSeconds(5);
    private static readonly TimeSpan TimeToHearCtrlC = TimeSpan.FromMilliseconds(200);

    private readonly Process process;
    private readonly Task exit;

    /// <summary>Starts the child. <paramref name="print"/> takes each line of its output and errors.</summary>
    public ChildProcess(string name, ProcessStartInfo start, Action<string> print)
    {
        if (!OperatingSystem.IsWindows())
            TieToEmulator(start, name);
        start.RedirectStandardInput = true;
        start.RedirectStandardOutput = true;
        start.RedirectStandardError = true;

        Name = name;
        process = Process.Start(start)!;
        process.OutputDataReceived += Print;
        process.ErrorDataReceived += Print;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        exit = process.WaitForExitAsync();

        void Print(object sender, DataReceivedEventArgs line)
        {
            if (!string.IsNullOrWhiteSpace(line.Data))
                print(line.Data);
        }
    }

    public string Name { get; }

    public int Id => process.Id;

    public async Task<int> ExitCodeAsync(CancellationToken stop)
    {
        await exit.WaitAsync(stop);
        return process.ExitCode;
    }

    /// <summary>Never succeeds: it throws when the child exits, or is cancelled.</summary>
    public async Task FailOnExitAsync(CancellationToken stop)
    {
        int code = await ExitCodeAsync(stop);

        // Where Ctrl-C reaches the children too, one of them may be quicker than the emulator's own handler.
        await Task.Delay(TimeToHearCtrlC, stop);
        throw new EmulatorException($"The {Name} process ended unexpectedly, with exit code {code}.");
    }

    /// <summary>Waits for a step of the child's start-up, which fails if the child exits or hangs.</summary>
    public async Task<T> WaitForStartUpAsync<T>(Task<T> step, CancellationToken stop)
    {
        try
        {
            Task firstToEnd = await Task.WhenAny(step, FailOnExitAsync(stop)).WaitAsync(TimeToStart, stop);
            await firstToEnd;
            return await step;
        }
        catch (TimeoutException)
        {
            throw new EmulatorException($"The {Name} process did not start within two minutes.");
        }
    }

    public async ValueTask DisposeAsync()
    {
        // On Unix this makes the lifeline ask the child to stop.
        process.StandardInput.Close();
        if (!OperatingSystem.IsWindows())
            await Task.WhenAny(exit, Task.Delay(TimeToStop));

        process.Kill(entireProcessTree: true);
        await Task.WhenAny(exit, Task.Delay(TimeToStop));
        process.Dispose();
    }

    private static void TieToEmulator(ProcessStartInfo start, string name)
    {
        RunThrough(start, "/bin/sh", "-c", LifelineScript, name);

        // In a session of its own the child does not hear Ctrl-C, so the emulator can stop its children in order.
        string? setsid = Executable.Find("setsid");
        if (setsid is not null)
            RunThrough(start, setsid);
    }

    /// <summary>Puts another program and its arguments in front of the command that was to be run.</summary>
    private static void RunThrough(ProcessStartInfo start, string program, params string[] arguments)
    {
        string[] leadingArguments = [.. arguments, start.FileName];
        foreach ((int index, string argument) in leadingArguments.Index())
            start.ArgumentList.Insert(index, argument);
        start.FileName = program;
    }
}

using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Reliability.Cli.Terminal;

/// <summary>Turns Ctrl-C or SIGTERM into a request to stop. Another, a little later, ends the process.</summary>
internal sealed class StopSignal : IDisposable
{
    private const string ShowCursor = "\e[?25h";

    /// <summary>
    /// Signals within this time of the first count as the same one. Wrappers such as timeout deliver one signal twice:
    /// to their child, and to its process group.
    /// </summary>
    private static readonly TimeSpan EchoTime = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source = new();
    private readonly Stopwatch sinceFirstSignal = new();
    private readonly PosixSignalRegistration interrupt;
    private readonly PosixSignalRegistration terminate;

    public StopSignal()
    {
        interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle);
        terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle);
    }

    public CancellationToken Token => source.Token;

    // The source is left alive for a handler that is already under way. It holds no timer.
    public void Dispose()
    {
        interrupt.Dispose();
        terminate.Dispose();
    }

    private void Handle(PosixSignalContext context)
    {
        bool endsProcess = sinceFirstSignal.Elapsed >= EchoTime;
        context.Cancel = !endsProcess;
        sinceFirstSignal.Start();
        source.Cancel();

        // The progress bar hides the cursor, and will have no chance to show it again.
        if (endsProcess && !Console.IsErrorRedirected)
            Console.Error.WriteLine(ShowCursor);
    }
}

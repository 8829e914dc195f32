using System.Diagnostics;
using System.Runtime.InteropServices;

namespace Reliability.Cli.Terminal;

/// <summary>Turns Ctrl-C or SIGTERM into a request to stop. Another, a little later, ends the process.</summary>
internal sealed class StopSignal : IDisposable
{
    // Wrappers such as timeout deliver one signal twice: to their child, and to its process group.
    private static readonly TimeSpan Echo = TimeSpan.FromSeconds(1);

    private readonly CancellationTokenSource source = new();
    private readonly Stopwatch sinceFirst = new();
    private readonly PosixSignalRegistration[] registrations;

    public StopSignal() =>
        registrations = [
            PosixSignalRegistration.Create(PosixSignal.SIGINT, Handle),
            PosixSignalRegistration.Create(PosixSignal.SIGTERM, Handle),
        ];

    public CancellationToken Token => source.Token;

    // The source is left alive for a handler that is already under way. It holds no timer.
    public void Dispose() => Array.ForEach(registrations, registration => registration.Dispose());

    private void Handle(PosixSignalContext context)
    {
        context.Cancel = sinceFirst.Elapsed < Echo;
        sinceFirst.Start();
        source.Cancel();
        if (!context.Cancel && !Console.IsErrorRedirected)
            Console.Error.WriteLine("\e[?25h"); // Shows the cursor, which the progress bar hides.
    }
}

using System.Runtime.InteropServices;

namespace Reliability.Cli.Terminal;

/// <summary>The signal SIGXFSZ, which ends a process that writes a file past the limit set by ulimit.</summary>
internal static class FileSizeSignal
{
    /// <summary>Its number on Linux and macOS.</summary>
    private const int Number = 25;

    /// <summary>
    /// Until this is disposed, such a write fails as on a full disk, and so can be cleared up and told of.
    /// </summary>
    public static IDisposable? Ignore() =>
        OperatingSystem.IsWindows()
            ? null
            : PosixSignalRegistration.Create((PosixSignal)Number, signal => signal.Cancel = true);
}

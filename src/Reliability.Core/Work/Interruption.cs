namespace Reliability.Core.Work;

/// <summary>
/// Lets long work be given up midway, with no token passed down to it. Whoever starts the work says what interrupts
/// it, and every loop that can be long calls <see cref="ThrowIfRequested"/>.
/// </summary>
/// <remarks>
/// It holds for the code that follows, across awaits and in the tasks which that code starts, until it is disposed. An
/// inner one replaces an outer one. A workspace that was in use when the exception passed must not be used again.
/// </remarks>
internal sealed class Interruption : IDisposable
{
    private static readonly AsyncLocal<CancellationToken> Current = new();

    // How many in this process have been requested and not yet disposed. While there is none, a check is one read.
    private static volatile int requestsInProcess;

    private readonly CancellationToken outer = Current.Value;
    private readonly CancellationTokenRegistration registration;
    private bool wasRequested;

    private Interruption(CancellationToken token)
    {
        Current.Value = token;
        registration = token.UnsafeRegister(_ => CountRequest(), state: null);
    }

    /// <summary>What interrupts the present work, for a solver that cannot call back.</summary>
    public static CancellationToken Token => Current.Value;

    public static bool IsRequested => requestsInProcess > 0 && Token.IsCancellationRequested;

    /// <summary>Has a token interrupt the work that follows.</summary>
    public static Interruption By(CancellationToken token) => new(token);

    /// <summary>Lets the work that follows finish whatever happens, as stating a result must.</summary>
    public static Interruption Never() => new(CancellationToken.None);

    /// <exception cref="OperationCanceledException">The work is to be given up.</exception>
    public static void ThrowIfRequested()
    {
        if (requestsInProcess > 0)
            Token.ThrowIfCancellationRequested();
    }

    public void Dispose()
    {
        Current.Value = outer;
        registration.Dispose();
        if (wasRequested)
            Interlocked.Decrement(ref requestsInProcess);
    }

    private void CountRequest()
    {
        wasRequested = true;
        Interlocked.Increment(ref requestsInProcess);
    }
}

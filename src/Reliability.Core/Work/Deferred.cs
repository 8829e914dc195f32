namespace Reliability.Core.Work;

/// <summary>A value that is made once, when it is first needed. Safe for many threads.</summary>
/// <remarks>
/// <see cref="Lazy{T}"/> would keep the exception of an <see cref="Interruption"/>, and throw it at every later caller.
/// Here the next caller starts afresh.
/// </remarks>
internal sealed class Deferred<T>(Func<T> make)
{
    private T? value;
    private bool isMade;
    private object? making;

    public T Value =>
        Volatile.Read(ref isMade)
            ? value!
            : LazyInitializer.EnsureInitialized(ref value, ref isMade, ref making, make)!;

    public bool IsMade => Volatile.Read(ref isMade);
}

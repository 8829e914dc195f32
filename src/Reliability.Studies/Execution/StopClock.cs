namespace Reliability.Studies.Execution;

/// <summary>Says when each kind of a study's work must end, given its time limit and the user's wish to stop.</summary>
internal sealed class StopClock : IDisposable
{
    /// <summary>
    /// How long after a stop the work towards a first result may go on. With the writing of that result, it keeps the
    /// whole delay under two seconds.
    /// </summary>
    public static readonly TimeSpan Grace = TimeSpan.FromSeconds(0.75);

    private const double TrainingShareOfTime = 0.5;

    // No timer can wait much longer, so a later limit is as good as none.
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(49);

    private readonly CancellationToken user;
    private readonly CancellationTokenSource training;
    private readonly CancellationTokenSource stopping;
    private readonly CancellationTokenSource overdue;
    private readonly CancellationTokenRegistration onUserStop;
    private readonly CancellationTokenRegistration onAnyStop;

    /// <param name="secondsLeft">The time from now to the limit, or null if there is no limit.</param>
    /// <param name="user">The user's wish to stop.</param>
    /// <param name="time">The clock to go by, if not the system's.</param>
    public StopClock(double? secondsLeft, CancellationToken user, TimeProvider? time = null)
    {
        time ??= TimeProvider.System;
        this.user = user;
        training = new(Wait(TrainingShareOfTime * secondsLeft), time);
        stopping = new(Wait(secondsLeft), time);
        overdue = new(Timeout.InfiniteTimeSpan, time);
        onAnyStop = stopping.Token.Register(BeginGrace);
        onUserStop = user.Register(stopping.Cancel);
    }

    /// <summary>Why the result so far is wanted, or null while the study may go on.</summary>
    public StopCause? Cause
    {
        get
        {
            if (user.IsCancellationRequested)
                return StopCause.User;
            return stopping.IsCancellationRequested ? StopCause.MaxTime : null;
        }
    }

    /// <summary>Ends training, at a stop or once it has had its share of the time.</summary>
    public CancellationToken Training => training.Token;

    /// <summary>Ends the simulation, at the time limit or at the user's wish.</summary>
    public CancellationToken Stopping => stopping.Token;

    /// <summary>Ends whatever is still under way when the <see cref="Grace"/> after a stop is over.</summary>
    public CancellationToken Overdue => overdue.Token;

    public void Dispose()
    {
        onUserStop.Dispose();
        onAnyStop.Dispose();
        training.Dispose();
        stopping.Dispose();
        overdue.Dispose();
    }

    private static TimeSpan Wait(double? seconds) =>
        seconds < LongestWait.TotalSeconds
            ? TimeSpan.FromSeconds(Math.Max(0, seconds.Value))
            : Timeout.InfiniteTimeSpan;

    private void BeginGrace()
    {
        training.Cancel();
        overdue.CancelAfter(Grace);
    }
}

namespace Reliability.Studies.Execution;

/// <summary>Says when each kind of a study's work must end, given its time limit and the user's wish to stop.</summary>
internal sealed class StopClock : IDisposable
{
    /// <summary>
    /// How long after a stop the work towards a first result may go on. With the writing of that result, it keeps the
    /// whole delay under two seconds.
    /// </summary>
    public const double GraceSeconds = 0.6;

    /// <summary>However short its limit, a study has this long in all, which is plenty for a small one.</summary>
    public const double LeastSeconds = 1.6;

    private const double TrainingShareOfTime = 0.5;

    // No timer can wait much longer.
    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(49);

    private readonly TimeProvider time;
    private readonly long start;
    private readonly double secondsLeft;
    private readonly CancellationToken user;
    private readonly CancellationTokenSource training;
    private readonly CancellationTokenSource stopping;
    private readonly CancellationTokenSource overdue;
    private readonly CancellationTokenRegistration onUserStop;

    /// <param name="maxSeconds">The time limit, or null if there is none.</param>
    /// <param name="user">The user's wish to stop.</param>
    /// <param name="time">The clock to go by, if not the system's.</param>
    /// <param name="spentSeconds">How much of the limit has already been used, as by reading the study.</param>
    public StopClock(double? maxSeconds, CancellationToken user, TimeProvider? time = null, double spentSeconds = 0)
    {
        this.time = time ?? TimeProvider.System;
        this.user = user;
        start = this.time.GetTimestamp();
        secondsLeft = maxSeconds - spentSeconds ?? double.PositiveInfinity;

        training = EndingIn(TrainingShareOfTime * secondsLeft);
        stopping = EndingIn(secondsLeft);
        overdue = EndingIn(Math.Max(secondsLeft + GraceSeconds, LeastSeconds - spentSeconds));
        onUserStop = user.Register(StopNow);
    }

    /// <summary>Why the result so far is wanted, or null while the study may go on.</summary>
    public StopCause? Cause
    {
        get
        {
            if (user.IsCancellationRequested)
                return StopCause.User;

            // A timer may be a little early or late.
            bool isPastLimit = time.GetElapsedTime(start).TotalSeconds >= secondsLeft;
            bool hasTimerFired = stopping.IsCancellationRequested || overdue.IsCancellationRequested;
            return isPastLimit || hasTimerFired ? StopCause.MaxTime : null;
        }
    }

    /// <summary>Ends training, at a stop or once it has had its share of the time.</summary>
    public CancellationToken Training => training.Token;

    /// <summary>Ends the simulation, at the time limit or at the user's wish.</summary>
    public CancellationToken Stopping => stopping.Token;

    /// <summary>Ends whatever is still under way when the grace after a stop is over.</summary>
    public CancellationToken Overdue => overdue.Token;

    public void Dispose()
    {
        onUserStop.Dispose();
        training.Dispose();
        stopping.Dispose();
        overdue.Dispose();
    }

    private CancellationTokenSource EndingIn(double seconds)
    {
        bool isInReach = seconds < LongestWait.TotalSeconds;
        return new(isInReach ? TimeSpan.FromSeconds(Math.Max(0, seconds)) : Timeout.InfiniteTimeSpan, time);
    }

    private void StopNow()
    {
        training.Cancel();
        stopping.Cancel();
        overdue.CancelAfter(TimeSpan.FromSeconds(GraceSeconds));
    }
}

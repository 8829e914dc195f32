using Google.OrTools.LinearSolver;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch;

/// <summary>Passes an <see cref="Interruption"/> on to GLOP, whose solves run in native code.</summary>
internal static class InterruptibleGlop
{
    // GLOP forgets any request as a solve begins, so the request is repeated until the solve has ended.
    private static readonly TimeSpan BetweenRequests = TimeSpan.FromMilliseconds(50);

    /// <exception cref="OperationCanceledException">The solve was interrupted.</exception>
    public static Solver.ResultStatus Solve(Solver glop)
    {
        CancellationToken stop = Interruption.Token;
        stop.ThrowIfCancellationRequested();

        // A timer may still call after it is disposed, and by then the solver may be gone too.
        Lock asking = new();
        bool isSolving = true;
        using Timer requests = new(_ => AskToStop());
        using CancellationTokenRegistration onStop = stop.Register(() =>
            requests.Change(dueTime: TimeSpan.Zero, BetweenRequests)
        );

        Solver.ResultStatus status;
        try
        {
            status = glop.Solve();
        }
        finally
        {
            lock (asking)
                isSolving = false;
        }
        stop.ThrowIfCancellationRequested();
        return status;

        void AskToStop()
        {
            lock (asking)
            {
                if (isSolving)
                    glop.InterruptSolve();
            }
        }
    }
}

using Google.OrTools.LinearSolver;
using Reliability.Core.Analyses.Events;
using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Operating;
using Reliability.Core.Simulation;
using Reliability.Core.Work;
using Reliability.Tests.Support;

namespace Reliability.Tests.Core.Work;

public class InterruptionTests
{
    private static readonly CancellationToken Requested = new(canceled: true);
    private static readonly Grid Rts = new(Systems.Named("rts79").System);

    public static TheoryData<string> Stages => [.. PrepareStage.Keys];

    /// <summary>Each prepares a stage, and gives the step that must notice an interruption.</summary>
    private static Dictionary<string, Func<Action>> PrepareStage =>
        new()
        {
            ["grid"] = () => With(Systems.Named("rts79").System, system => new Grid(system)),
            ["factors"] = () => With(Rts, grid => new FlowFactors(grid)),
            ["trial shares"] = () => With(new FlowFactors(Rts), factors => TrialShares.Fit(Rts, factors)),
            ["convolution"] = () => With(new ExactIndices(Rts), exact => exact.Compute()),
            ["trips"] = () => With(new Trip(Mw: 10, Chance: 0.1), trip => new TripTable([trip], limitMw: 20)),
            ["bootstrap"] = () => With((Value: 1.0, Year: 0), value => new BootstrapDistribution([value])),
            ["dc shed"] = () => With(Overloaded(new DcNetwork(Rts).NewEvaluator()), dc => dc.Shed(hour: 0)),
            ["simplex"] = () => With(Overloaded(new DcNetwork(Rts).NewEvaluator()), dc => dc.Dispatch(hour: 0, [])),
            ["glop"] = () => With(Overloaded(new GlopEvaluator(Rts)), glop => glop.Shed(hour: 0)),
            ["ac"] = () => With(new AcNetwork(Rts, AcModel.Full), ac => ac.UsualPoint(loadMw: 2000)),
        };

    [Theory]
    [MemberData(nameof(Stages))]
    public void Every_stage_notices_an_interruption(string stage)
    {
        Action step = PrepareStage[stage]();

        using Interruption interruption = Interruption.By(Requested);

        Assert.Throws<OperationCanceledException>(step);
    }

    [Fact]
    public async Task An_interruption_reaches_the_work_that_it_starts_and_no_other()
    {
        TaskCompletionSource isRequested = new();
        Task<bool> other = isRequested.Task.ContinueWith(_ => Interruption.IsRequested, TaskScheduler.Default);

        using (Interruption.By(Requested))
        {
            isRequested.SetResult();
            Assert.False(await other);
            Assert.True(await Task.Run(() => Interruption.IsRequested));
            using (Interruption.Never())
                Assert.False(Interruption.IsRequested);
            Assert.True(Interruption.IsRequested);
        }

        Assert.False(Interruption.IsRequested);
    }

    [Fact]
    public void A_shared_value_whose_making_was_interrupted_is_made_afresh()
    {
        AcNetwork network = new(Rts, AcModel.Full);
        using (Interruption.By(Requested))
            Assert.Throws<OperationCanceledException>(() => network.UsualPoint(loadMw: 2000));

        OperatingPoint? point = network.UsualPoint(loadMw: 2000);

        Assert.NotNull(point);
        Assert.Same(point, network.UsualPoint(loadMw: 2000));
    }

    [Fact]
    public void An_evaluator_that_was_interrupted_is_not_lent_again()
    {
        SimulatedSystem system = new(new DcNetwork(Rts), seed: 1);
        StateEvaluator evaluator = system.BorrowEvaluator();
        system.GiveBack(evaluator);
        Assert.Same(evaluator, system.BorrowEvaluator());

        using (Interruption.By(Requested))
            system.GiveBack(evaluator);

        Assert.NotSame(evaluator, system.BorrowEvaluator());
    }

    [Fact]
    public void Glop_obeys_a_request_that_is_repeated_while_it_solves()
    {
        using Solver glop = Assignment(size: 120);
        bool isSolving = true;
        Thread asking = new(() =>
        {
            while (Volatile.Read(ref isSolving))
                glop.InterruptSolve();
        });

        // The solve is tried until it has once overlapped with the other thread.
        asking.Start();
        bool wasCutShort = Enumerable.Range(0, 200).Any(_ => SolveAfresh() != Solver.ResultStatus.OPTIMAL);
        Volatile.Write(ref isSolving, false);
        asking.Join();

        Assert.True(wasCutShort);
        Assert.Equal(Solver.ResultStatus.OPTIMAL, InterruptibleGlop.Solve(glop));

        Solver.ResultStatus SolveAfresh()
        {
            glop.Reset();
            return glop.Solve();
        }
    }

    private static Action With<T>(T prepared, Func<T, object?> step) => () => step(prepared);

    private static StateEvaluator Overloaded(StateEvaluator evaluator)
    {
        evaluator.Reset(Rts.YearKinds[0] with { LoadFactor = 3 });
        return evaluator;
    }

    private static Solver Assignment(int size)
    {
        Solver glop = Solver.CreateSolver("GLOP");
        Constraint[] sums = [.. Enumerable.Range(0, 2 * size).Select(_ => glop.MakeConstraint(1, 1))];
        Random random = new(1);
        for (int cell = 0; cell < size * size; cell++)
        {
            Variable share = glop.MakeNumVar(0, 1, "");
            sums[cell / size].SetCoefficient(share, 1);
            sums[size + cell % size].SetCoefficient(share, 1);
            glop.Objective().SetCoefficient(share, random.NextDouble());
        }
        return glop;
    }
}

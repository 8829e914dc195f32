using System.Collections.Concurrent;
using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The AC model of one grid, full or linearised, with all that its <see cref="AcEvaluator"/>s share.</summary>
internal sealed class AcNetwork : INetworkModel
{
    // The usual operating points are this many to the peak load, and go on to half as much again.
    private const int LevelsToPeak = 16,
        Levels = 24;

    // Optima are kept until they have this many buses together, which is about 70 MB. The proofs take about 30 MB.
    private const int MostKeptBuses = 1_000_000,
        MostKeptProofs = 200_000;

    private readonly ConcurrentDictionary<UInt128, AcSolution> solutions = [];
    private readonly Lazy<OperatingPoint?>[] usualPoints;
    private int optima,
        disconnections,
        proofs;

    public AcNetwork(Grid grid, AcModel model)
    {
        (Ac, Model) = (new(grid), model);
        (PeakYearKind, PeakHour) = grid.Peak();
        usualPoints =
        [
            .. Enumerable
                .Range(1, Levels)
                .Select(level => new Lazy<OperatingPoint?>(() => UsualPointAt((double)level / LevelsToPeak))),
        ];
    }

    public AcGrid Ac { get; }

    public Grid Grid => Ac.Grid;

    public bool LimitsFlows => true;

    public bool HasLosses => true;

    public bool HasCostlyStates => true;

    public WorkForecast Forecast
    {
        get
        {
            double perState = LikelyWork(ForecastCost.AcShareSolved);
            return new()
            {
                PerPlainYear = Grid.HoursPerYear * perState,
                PerTiltedYear = Grid.HoursPerYear * perState,
                PerState = perState,
                PerTrainingState = LikelyWork(ForecastCost.AcShareSolvedInTraining),
                PerContingency = LikelyWork(ForecastCost.AcShareSolvedOfContingencies),
            };
        }
    }

    public AcModel Model { get; }

    public YearKind PeakYearKind { get; }

    public int PeakHour { get; }

    /// <summary>The optimal power flows that this process has solved. Threads that meet a new case at once each solve it, so no result depends on this.</summary>
    public int Solves => optima + disconnections + usualPoints.Count(point => point.IsValueCreated);

    /// <summary>Likewise, the cases that a power flow has proved adequate.</summary>
    public int Proofs => proofs;

    public StateEvaluator NewEvaluator() => new AcEvaluator(this);

    public StateEvaluator NewPlainEvaluator() => new AcEvaluator(this, triesProofs: false);

    /// <summary>The DC model, in which a state costs a hundredth as much.</summary>
    public INetworkModel NewGuide() => DcNetwork.UnlessCopperPlate(Grid);

    /// <summary>Roughly the counted work of a case, if a power flow settles all but a share of them.</summary>
    public double LikelyWork(double solvedShare) =>
        4 * FlowProof.StepWork(Ac)
        + solvedShare * (Model == AcModel.Linearised ? LinearAcProgram.Work(Ac) : 15 * InteriorPoint.StepWork(Ac));

    /// <summary>Null if nothing is energised in the peak hour.</summary>
    public OperatingPoint? UsualPoint(double loadMw) =>
        usualPoints[
            Math.Clamp((int)Math.Round(LevelsToPeak * loadMw / PeakYearKind.LoadMw(PeakHour)), 1, Levels) - 1
        ].Value;

    public AcSolution? Find(UInt128 fingerprint) => solutions.GetValueOrDefault(fingerprint);

    public AcSolution Keep(UInt128 fingerprint, AcSolution solution, bool isProved)
    {
        Interlocked.Add(ref disconnections, solution.Disconnected.Length);
        if (
            isProved
                ? Interlocked.Increment(ref proofs) <= MostKeptProofs
                : Interlocked.Increment(ref optima) <= MostKeptBuses / Ac.Buses.Length
        )
            solutions.TryAdd(fingerprint, solution);
        return solution;
    }

    private OperatingPoint? UsualPointAt(double shareOfPeak)
    {
        AcCase intact = new(Ac);
        intact.Set(
            new SystemState(Ac.Grid) { YearKind = PeakYearKind with { LoadFactor = shareOfPeak } },
            PeakHour,
            _ => false
        );
        intact.FindIslands();
        return intact.References.Count > 0 ? new(Ac, intact) : null;
    }
}

using Reliability.Core.Dispatch.Dc;
using Reliability.Core.Model;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The AC model of one grid, full or linearised, with all that its <see cref="AcEvaluator"/>s share.</summary>
internal sealed class AcNetwork : INetworkModel
{
    // The usual operating points are at even steps of load: so many up to the peak, and on to half as much again.
    private const int StepsToPeak = 16;
    private const int LoadSteps = 24;

    private readonly Deferred<OperatingPoint?>[] usualPoints = new Deferred<OperatingPoint?>[LoadSteps];

    public AcNetwork(Grid grid, AcModel model)
    {
        AcGrid = new(grid);
        Model = model;
        Solutions = new(grid.Buses.Length);
        (PeakYearKind, PeakHour) = grid.Peak();
        for (int step = 1; step <= LoadSteps; step++)
        {
            double shareOfPeak = (double)step / StepsToPeak;
            usualPoints[step - 1] = new(() => SolveIntact(shareOfPeak));
        }
    }

    public AcGrid AcGrid { get; }

    public AcModel Model { get; }

    public AcSolutionCache Solutions { get; }

    public YearKind PeakYearKind { get; }

    public int PeakHour { get; }

    public Grid Grid => AcGrid.Grid;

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

    /// <summary>
    /// The optimal power flows that this process has solved. Threads that meet a new case at once each solve it, so no
    /// result may depend on this.
    /// </summary>
    public int Solves => Solutions.Solves + usualPoints.Count(point => point.IsMade);

    /// <summary>The cases that a power flow has proved adequate, counted in the same way.</summary>
    public int Proofs => Solutions.Proofs;

    public StateEvaluator NewEvaluator() => new AcEvaluator(this);

    public StateEvaluator NewPlainEvaluator() => new AcEvaluator(this, triesProofs: false);

    /// <summary>The DC model, in which a state costs a hundredth as much.</summary>
    public INetworkModel NewGuide() => DcNetwork.UnlessCopperPlate(Grid);

    /// <summary>Roughly the counted work of a case, if a power flow settles all but a share of them.</summary>
    private double LikelyWork(double solvedShare)
    {
        long ofPowerFlow = AcCost.OfLikelyPowerFlow(PowerFlowProof.StepWork(AcGrid));
        long ofOpf =
            Model == AcModel.Linearised
                ? LinearOpf.Work(AcGrid)
                : AcCost.OfLikelyInteriorPointOpf(InteriorPointOpf.StepWork(AcGrid));
        return ofPowerFlow + solvedShare * ofOpf;
    }

    /// <summary>How the intact system is run at about some load. Null if nothing is live in the peak hour.</summary>
    public OperatingPoint? UsualPoint(double loadMw)
    {
        int nearestStep = (int)Math.Round(StepsToPeak * loadMw / PeakYearKind.LoadMw(PeakHour));
        return usualPoints[Math.Clamp(nearestStep, 1, LoadSteps) - 1].Value;
    }

    private OperatingPoint? SolveIntact(double shareOfPeak)
    {
        SystemState allInService = new(Grid) { YearKind = PeakYearKind with { LoadFactor = shareOfPeak } };
        AcCase intact = new(AcGrid);
        intact.Set(allInService, PeakHour, isUnitOut: _ => false);
        intact.FindIslands();
        return intact.HasLiveBuses ? new(AcGrid, intact) : null;
    }
}

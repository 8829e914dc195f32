using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Network;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The DC network, by the cheapest proof that works: an answer already found for this state, then a
/// <see cref="TrialDispatch"/>, then <see cref="LeastShed"/>, and GLOP only if that cannot prove its answer.
/// </summary>
internal sealed class DcEvaluator : GlopEvaluator
{
    private readonly DcNetwork network;
    private readonly Grid grid;
    private readonly int eventWork;
    private readonly Topology topology;
    private readonly TrialDispatch trial;
    private readonly LeastShed problem;
    private readonly FairSplit fairSplit;
    private readonly List<int> stranded = [];
    private readonly List<Offer> lastOffers = [];
    private HourlyPlan? hourlyPlan;

    // Up to this total load, the state is known to shed its stranded buses and nothing else.
    private double servedMw;

    // The last answer, which holds for any hour of the same load if the grid scales with load. One with offers has no such load.
    private (int Hour, double LoadMw, double ShedMw, Source Source) last;

    public DcEvaluator(DcNetwork network)
        : base(network.Plan.Grid)
    {
        (this.network, grid, eventWork) = (network, network.Plan.Grid, 2 * network.Plan.Factors.ColumnWork);
        topology = new(grid, network.Plan.Factors);
        trial = new(network.Plan, State, topology);
        problem = new(State, topology, trial);
        fairSplit = new(grid, problem);
    }

    private enum Source
    {
        None,
        Served,
        Simplex,
        Glop,
        AlreadySplit,
    }

    public override long Work => Meter.Total + topology.Work + trial.Work + problem.Work;

    /// <summary>How often this evaluator has had to ask GLOP.</summary>
    public int Fallbacks { get; private set; }

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        topology.Reset();
        trial.Reset();
        problem.ResetWork();
        (topology.Work, trial.Work, hourlyPlan) = (0, 0, network.PlanFor(yearKind.Weather));
        Forget();
    }

    public override bool ProvesAdequate(int firstHour, int lastHour)
    {
        if (hourlyPlan is not null && trial.Serves(hourlyPlan, firstHour, lastHour))
            return true;
        if (!grid.HasOneLoadShape)
            return false;
        double peakMw = State.YearKind.PeakLoadMw(firstHour, lastHour);
        if (!trial.Serves(peakMw))
            return grid.ScalesWithLoad && SolvesPeak(peakMw, firstHour, lastHour);
        if (trial.Stranded.Count == 0)
            return true;
        KeepTrial(peakMw);
        return false;
    }

    public override int NextDoubtfulHour(int firstHour, int lastHour) =>
        stranded.Count > 0 ? firstHour : State.YearKind.FirstHourAbove(servedMw, firstHour, lastHour);

    public override double Shed(int hour)
    {
        double loadMw = State.YearKind.LoadMw(hour);
        if (grid.ScalesWithLoad && last.Source != Source.None && last.LoadMw == loadMw)
            return last.ShedMw;

        if (loadMw <= servedMw || Tries(hour, loadMw))
        {
            double strandedMw = 0;
            foreach (int bus in stranded)
                strandedMw += State.DemandMw(bus, hour);
            last = (hour, loadMw, strandedMw, Source.Served);
            if (Prices is not null && strandedMw > 0)
                PriceStranded(Prices);
        }
        else if (problem.TrySolve(hour, [], Prices))
        {
            last = (hour, loadMw, problem.ShedMw, Source.Simplex);
            if (
                grid.ScalesWithLoad
                && topology.AllowsIdle
                && problem.ShedMw - problem.StrandedMw < LossThresholdMw / 10
            )
                KeepSolution(loadMw);
        }
        else
        {
            AskGlop(hour, loadMw, []);
        }
        return last.ShedMw;
    }

    public override double Dispatch(int hour, Span<Offer> offers)
    {
        lastOffers.Clear();
        lastOffers.AddRange(offers);
        if (problem.TrySolve(hour, offers, Prices))
            last = (hour, double.NaN, problem.ShedMw, Source.Simplex);
        else
            AskGlop(hour, double.NaN, offers);
        return last.ShedMw;
    }

    public override ReadOnlySpan<BusShed> Split()
    {
        if (last.Source == Source.Simplex && !TrySplit())
            SplitAfresh(double.IsNaN(last.LoadMw) ? CollectionsMarshal.AsSpan(lastOffers) : []);

        switch (last.Source)
        {
            case Source.Served:
                ClearSplit();
                foreach (int bus in stranded)
                    AddToSplit(bus, State.DemandMw(bus, last.Hour));
                break;
            case Source.Simplex:
                SetSplit(problem.Sheds);
                break;
            case Source.Glop:
                base.Split();
                break;
        }
        last.Source = Source.AlreadySplit;
        return CurrentSplit;
    }

    protected override void UnitChanged(int unit, double changeMw, bool isDown)
    {
        trial.ChangeCapacity(unit, changeMw);
        Meter.Add(eventWork);
        Forget();
    }

    protected override void LineChanged(int line, bool isOut)
    {
        if (line < grid.Lines.Length)
            topology.Switch(line, isOut);
        Forget();
    }

    private void Forget() => (servedMw, last.Source) = (-1, Source.None);

    /// <summary>Whether a trial dispatch serves all but the stranded buses in an hour.</summary>
    private bool Tries(int hour, double loadMw)
    {
        bool isPlanned = hourlyPlan is not null && trial.Serves(hourlyPlan, hour);
        if (!isPlanned && !(grid.HasOneLoadShape && trial.Serves(loadMw)))
            return false;
        KeepTrial(isPlanned ? servedMw : loadMw);
        return true;
    }

    /// <summary>Solves the hour of highest load, which settles all the others if it is served.</summary>
    private bool SolvesPeak(double peakMw, int firstHour, int lastHour)
    {
        int hour = State.YearKind.FirstHourAbove(Math.BitDecrement(peakMw), firstHour, lastHour);
        return State.ShortfallMw(hour) <= LossThresholdMw && Shed(hour) <= LossThresholdMw && servedMw >= peakMw;
    }

    private bool TrySplit() => problem.IsSplit || fairSplit.TrySplit();

    /// <summary>A tableau that was kept may be to blame, and a new one costs far less than GLOP.</summary>
    private void SplitAfresh(Span<Offer> offers)
    {
        problem.Rows.Forget();
        if (!(problem.TrySolve(last.Hour, offers, null) && TrySplit()))
            AskGlop(last.Hour, last.LoadMw, offers);
    }

    private void PriceStranded(Prices prices)
    {
        prices.Set(0);
        stranded.ForEach(bus => prices.AtBus[bus] = 1);
    }

    private void KeepTrial(double loadMw)
    {
        servedMw = loadMw;
        stranded.Clear();
        if (trial.Stranded.Count > 0)
            stranded.AddRange(trial.Stranded);
    }

    private void KeepSolution(double loadMw)
    {
        (servedMw, last.Source) = (loadMw, Source.Served);
        stranded.Clear();
        for (int i = 0; problem.StrandedMw > 0 && i < grid.LoadBuses.Length; i++)
        {
            if (problem.IsStranded(grid.LoadBuses[i]))
                stranded.Add(grid.LoadBuses[i]);
        }
    }

    private void AskGlop(int hour, double loadMw, Span<Offer> offers)
    {
        Fallbacks++;
        last = (hour, loadMw, SolveByGlop(hour, offers), Source.Glop);
    }
}

using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Work;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The DC network, by the cheapest proof that works: an answer already found for this state, then a
/// <see cref="TrialDispatch"/>, then <see cref="LeastShed"/>, and GLOP only if that cannot prove its answer.
/// </summary>
/// <remarks>
/// A bus is stranded if it has load and nothing in its island can supply it. A state is served if it sheds its
/// stranded buses and nothing else.
/// </remarks>
internal sealed class DcEvaluator : GlopEvaluator
{
    private const double NegligibleShedMw = LossThresholdMw / 10;
    private const double NoLoadProved = -1;

    // An answer that had the help of offers holds for no other hour. This equals no load.
    private const double LoadWithOffers = double.NaN;

    private readonly Grid grid;
    private readonly int unitSwitchWork;
    private readonly Topology topology;
    private readonly TrialDispatch trial;
    private readonly LeastShed problem;
    private readonly FairSplit fairSplit;
    private readonly ChargingProof charging;

    // The state is known to be served up to this total load, with these buses stranded.
    private double servedMw;
    private readonly List<int> stranded = [];

    private Answer last;
    private readonly List<Offer> lastOffers = [];

    public DcEvaluator(DcNetwork network)
        : base(network.Grid)
    {
        grid = network.Grid;
        unitSwitchWork = DispatchCost.OfUnitSwitch(network.TrialPlan.Factors.LinePassWork);
        topology = new(grid, network.TrialPlan.Factors, Meter);
        trial = new(network.TrialPlan, State, topology, Meter, network.HourlyPlans);
        charging = new(network, trial, topology, Meter);
        problem = new(State, topology, trial, Meter);
        fairSplit = new(grid, problem);
    }

    /// <summary>Where an answer came from, which says how to split it among the buses.</summary>
    private enum Source
    {
        None,
        Served,
        Simplex,
        Glop,
        AlreadySplit,
    }

    /// <summary>The shed of one hour. If the grid scales with load, it holds for any hour of the same load.</summary>
    private record struct Answer(int Hour, double LoadMw, double ShedMw, Source Source);

    /// <summary>How often this evaluator has had to ask GLOP.</summary>
    public int Fallbacks { get; private set; }

    public override void Reset(YearKind yearKind)
    {
        base.Reset(yearKind);
        topology.Reset();
        trial.Reset();
        charging.Reset();
        ForgetAnswers();
    }

    public override bool ProvesAdequate(int firstHour, int lastHour)
    {
        if (!grid.ScalesWithLoad && trial.ServesHours(firstHour, lastHour))
            return true;
        if (!grid.HasOneLoadShape)
            return false;

        double peakMw = State.YearKind.PeakLoadMw(firstHour, lastHour);
        if (!trial.ServesLoad(peakMw))
            return grid.ScalesWithLoad && SolutionServesPeak(peakMw, firstHour, lastHour);
        if (trial.Stranded.Count == 0)
            return true;
        KeepTrial(peakMw);
        return false;
    }

    public override int NextDoubtfulHour(int firstHour, int lastHour) =>
        stranded.Count > 0 ? firstHour : State.YearKind.FirstHourAbove(servedMw, firstHour, lastHour);

    public override double Shed(int hour)
    {
        Interruption.ThrowIfRequested();
        double loadMw = State.YearKind.LoadMw(hour);
        if (LastAnswerHoldsAt(loadMw))
            return last.ShedMw;

        if (loadMw <= servedMw || TrialServes(hour, loadMw))
            ShedStrandedBuses(hour, loadMw);
        else if (problem.TrySolve(hour, [], Prices))
            KeepSolution(hour, loadMw);
        else
            AskGlop(hour, loadMw, []);
        return last.ShedMw;
    }

    public override double Dispatch(int hour, Span<Offer> offers)
    {
        lastOffers.Clear();
        lastOffers.AddRange(offers);
        if (problem.TrySolve(hour, offers, Prices) || problem.TrySolveWithLeeway(hour, offers, Prices))
            last = new(hour, LoadWithOffers, problem.ShedMw, Source.Simplex);
        else
            AskGlop(hour, LoadWithOffers, offers);
        return last.ShedMw;
    }

    public override bool TryDrawInFull(int hour, Span<Offer> draws)
    {
        if (!trial.TryDispatch(hour) || !charging.Holds(draws))
            return false;
        foreach (ref Offer draw in draws)
            draw.Mw = draw.LeastMw;
        return true;
    }

    public override ReadOnlySpan<BusShed> Split()
    {
        if (last.Source == Source.Simplex && !TrySplitSolution())
            SolveAndSplitAfresh();

        switch (last.Source)
        {
            case Source.Served:
                ClearSplit();
                foreach (int bus in stranded)
                    AddToSplit(bus, State.DemandMw(bus, last.Hour));
                break;
            case Source.Simplex:
                SetSplit(problem.ShedOfBusMw);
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
        Meter.Add(unitSwitchWork);
        ForgetAnswers();
    }

    protected override void LineChanged(int line, bool isOut)
    {
        Interruption.ThrowIfRequested();
        bool isLink = line >= grid.Lines.Length;
        if (!isLink)
            topology.Switch(line, isOut);
        ForgetAnswers();
    }

    private void ForgetAnswers()
    {
        servedMw = NoLoadProved;
        last.Source = Source.None;
    }

    private bool LastAnswerHoldsAt(double loadMw) =>
        grid.ScalesWithLoad && last.Source != Source.None && last.LoadMw == loadMw;

    /// <summary>Whether a trial dispatch serves an hour. One from an hourly plan proves nothing of others.</summary>
    private bool TrialServes(int hour, double loadMw)
    {
        if (!grid.ScalesWithLoad && trial.ServesHour(hour))
        {
            KeepStrandedOfTrial();
            return true;
        }
        if (grid.HasOneLoadShape && trial.ServesLoad(loadMw))
        {
            KeepTrial(loadMw);
            return true;
        }
        return false;
    }

    private void KeepTrial(double loadMw)
    {
        servedMw = loadMw;
        KeepStrandedOfTrial();
    }

    private void KeepStrandedOfTrial()
    {
        stranded.Clear();
        if (trial.Stranded.Count > 0)
            stranded.AddRange(trial.Stranded);
    }

    /// <summary>Solves the hour of highest load, which settles all the others if it is served.</summary>
    private bool SolutionServesPeak(double peakMw, int firstHour, int lastHour)
    {
        int peakHour = State.YearKind.FirstHourAbove(Math.BitDecrement(peakMw), firstHour, lastHour);
        bool hasCapacity = State.ShortfallMw(peakHour) <= LossThresholdMw;
        return hasCapacity && Shed(peakHour) <= LossThresholdMw && servedMw >= peakMw;
    }

    private void ShedStrandedBuses(int hour, double loadMw)
    {
        double strandedMw = 0;
        foreach (int bus in stranded)
            strandedMw += State.DemandMw(bus, hour);
        last = new(hour, loadMw, strandedMw, Source.Served);
        if (Prices is not null && strandedMw > 0)
            PriceStrandedBuses(Prices);
    }

    private void PriceStrandedBuses(Prices prices)
    {
        prices.ResetTo(atEveryBus: 0);
        int[] islandOf = topology.Islands.Of;
        foreach (int bus in stranded)
        {
            prices.AtBus[bus] = 1;

            // The island's other buses have units that are out.
            foreach (int other in topology.Islands.Outside)
            {
                if (islandOf[other] == islandOf[bus])
                    prices.AtBus[other] = 1;
            }
        }
    }

    private void KeepSolution(int hour, double loadMw)
    {
        bool scalesDown = grid.ScalesWithLoad && topology.AllowsIdle;
        bool servesLowerLoads = scalesDown && problem.ShedMw - problem.StrandedMw < NegligibleShedMw;
        last = new(hour, loadMw, problem.ShedMw, servesLowerLoads ? Source.Served : Source.Simplex);
        if (!servesLowerLoads)
            return;

        servedMw = loadMw;
        stranded.Clear();
        if (problem.StrandedMw > 0)
            FindStrandedOfSolution();
    }

    private void FindStrandedOfSolution()
    {
        foreach (int bus in grid.LoadBuses)
        {
            if (problem.IsStranded(bus))
                stranded.Add(bus);
        }
    }

    private bool TrySplitSolution() => problem.IsSplit || fairSplit.TrySplit();

    /// <summary>A tableau that was kept may be why a split failed, and a new one costs far less than GLOP.</summary>
    private void SolveAndSplitAfresh()
    {
        bool hadOffers = double.IsNaN(last.LoadMw);
        Span<Offer> offers = hadOffers ? CollectionsMarshal.AsSpan(lastOffers) : [];
        problem.Rows.Forget();
        if (problem.TrySolve(last.Hour, offers, prices: null) && TrySplitSolution())
            return;
        if (problem.TrySolveWithLeeway(last.Hour, offers, prices: null) && TrySplitSolution())
            return;
        AskGlop(last.Hour, last.LoadMw, offers);
    }

    private void AskGlop(int hour, double loadMw, Span<Offer> offers)
    {
        Fallbacks++;
        last = new(hour, loadMw, SolveByGlop(hour, offers), Source.Glop);
    }
}

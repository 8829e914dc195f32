using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>The estimates that a tally of years supports, and how many more years a target needs.</summary>
internal sealed class SampledIndices
{
    private const int MinYears = 40;
    private const int MinYearsInStratum = 4;

    // Errors that come mostly from a stratum of few years are themselves too noisy for 1.96 of them to cover 95 %.
    private const double MinDegreesOfFreedom = 35;

    // Under these many effective years, a sample's own variance is too poor a guide to stop on.
    private const double MinEffectivePlainYears = 100;
    private const double MinEffectiveTiltedYears = 30;

    // With fewer years of loss than this, the error allows for one more event of the usual size.
    private const int FewYears = 10;

    private readonly SimulatedSystem engine;
    private readonly SamplingPlan plan;
    private readonly bool usesControl;
    private readonly YearsTally tally;
    private readonly double[] shares;
    private readonly double eventHours,
        largestLoadMw,
        totalLoadMw;

    // A year of few states can miss a loss that lasts as long as many usual events.
    private readonly double eventsPerDraw;

    public SampledIndices(YearsJob job, YearsTally tally)
    {
        (engine, plan, usesControl) = (job.Engine, job.Plan, job.UsesControl);

        // A stratum needs two years to have a variance. Pooling instead is still unbiased, and overstates the error.
        (this.tally, shares) = tally.YearsByTilt.Min() >= 2 ? (tally, plan.Strata) : (tally.Pooled(), [1.0]);
        eventHours = UsualOutageHours(engine.Grid);
        eventsPerDraw = Math.Max(1, engine.Grid.HoursPerYear / eventHours / plan.UnitDraws ?? 1);
        double[] loadsMw = [.. engine.Grid.LoadBuses.Select(bus => Math.Abs(engine.Grid.PeakLoadMw[bus]))];
        (largestLoadMw, totalLoadMw) = (loadsMw.DefaultIfEmpty().Max(), loadsMw.Sum());
        System = Of(tally.System, loadsMw);
    }

    public LossEstimate System { get; }

    /// <summary>The tally, with its strata pooled if they are too small to stand alone.</summary>
    public YearsTally Tally => tally;

    public double[] Strata => shares;

    /// <summary>The system's loss without the control variate.</summary>
    public LossEstimate Sampled => Stratified(tally.System, default);

    /// <summary>The time average of the weight, whose true mean is 1.</summary>
    public Estimate MeanWeight => plan.IsPlain ? new(1, 0) : Stratified(tally.Weights, default).ToIndices(1).Lolp;

    /// <summary>The years behind what is sampled: the loss, or with the control variate its increment.</summary>
    public Evidence Evidence => usesControl ? tally.Counts.Increment : tally.Counts.Loss;

    /// <summary>Whether the error had to allow for events that were not seen.</summary>
    public bool AllowsForUnseen => Evidence.Years < FewYears && !(usesControl && engine.ControlIsExact);

    /// <summary>The years that the target is expected to take in all, which is at most the tally's if it is met.</summary>
    public double YearsNeeded(double cov)
    {
        if (usesControl && engine.ControlIsExact)
            return MinYears;

        // Sampling error shrinks as the root of the years, and the allowance for an unseen event as the years.
        double sampledCov = Stratified(tally.System, usesControl ? new(1, 1, 1) : default).WorstCov;
        double forCov = Math.Max(Math.Pow(sampledCov / cov, 2), AllowsForUnseen ? System.WorstCov / cov : 0);
        double forEvidence =
            (plan.IsPlain ? MinEffectivePlainYears : MinEffectiveTiltedYears) / Evidence.EffectiveYears;

        // Little evidence will do if one more event could not matter anyway.
        double forUnseen = new LossEstimate(System.Mean, OneEvent(largestLoadMw, squared: true), 0).WorstCov / cov;
        double forStrata = shares.Length > 1 ? MinDegreesOfFreedom / DegreesOfFreedom() : 0;
        return Math.Max(
            Math.Max(MinYears, MinYearsInStratum / plan.Strata.Min()),
            tally.Years * Math.Max(Math.Max(forCov, forStrata), Math.Min(forEvidence, forUnseen))
        );
    }

    public IndexTable ToTable()
    {
        Grid grid = engine.Grid;
        HashSet<int> loadBuses = [.. grid.LoadBuses];
        IEnumerable<LossEstimate> places = Enumerable
            .Range(0, grid.Places)
            .Select(place =>
                Of(
                    place,
                    [
                        .. grid.BusesOfPlace(place)
                            .Where(loadBuses.Contains)
                            .Select(bus => Math.Abs(grid.PeakLoadMw[bus])),
                    ]
                )
            );
        return new(
            System.ToIndices(grid.HoursPerYear),
            [.. places.Select(place => place.ToIndices(grid.HoursPerYear))]
        );
    }

    /// <summary>Combines the estimates of the strata.</summary>
    public LossEstimate Stratified(Func<int, LossEstimate> ofStratum)
    {
        (Loss mean, Loss variance, double covariance) = (default, default, 0);
        for (int tilt = 0; tilt < shares.Length; tilt++)
        {
            LossEstimate stratum = ofStratum(tilt);
            mean += stratum.Mean * shares[tilt];
            variance += stratum.Variance * (shares[tilt] * shares[tilt]);
            covariance += stratum.HoursEventsCovariance * shares[tilt] * shares[tilt];
        }
        return new(mean, variance, covariance);
    }

    /// <summary>Satterthwaite's, for whichever of the system's three variances has fewest.</summary>
    private double DegreesOfFreedom()
    {
        (Loss sum, Loss spread) = (default, default);
        for (int tilt = 0; tilt < shares.Length; tilt++)
        {
            Loss variance =
                Stratum(tilt, tally.System, usesControl ? new(1, 1, 1) : default).Variance
                * (shares[tilt] * shares[tilt]);
            (sum, spread) = (sum + variance, spread + variance * variance * (1.0 / (tally.YearsByTilt[tilt] - 1)));
        }
        return Math.Min(
            Math.Min(Ratio(sum.Hours, spread.Hours), Ratio(sum.EnergyMwh, spread.EnergyMwh)),
            Ratio(sum.Events, spread.Events)
        );

        static double Ratio(double sum, double spread) => spread > 0 ? sum * sum / spread : double.PositiveInfinity;
    }

    private LossEstimate Stratum(int tilt, int place, Loss slope) =>
        tally.Sums(tilt)[place].Less(slope, tally.Sums(tilt)[tally.Control], tally.YearsByTilt[tilt]);

    /// <summary>The estimate for a place with these peak loads, with what was not seen allowed for.</summary>
    private LossEstimate Of(int place, double[] loadsMw)
    {
        if (loadsMw.Length == 0)
            return default;
        double peakMw = loadsMw.Max();
        LossEstimate found = Stratified(place, usesControl ? PartOfControl(place, loadsMw.Sum()) : default);
        return found.Mean.Hours <= 0 ? new(default, OneEvent(peakMw, squared: true), 0) { OneEvent = OneEvent(peakMw) }
            : AllowsForUnseen ? found with { Variance = found.Variance + OneEvent(peakMw, squared: true) }
            : found;
    }

    /// <summary>The stratified mean of a place's loss less a multiple of the control's, plus that multiple's exact mean.</summary>
    private LossEstimate Stratified(int place, Loss slope)
    {
        LossEstimate found = Stratified(tilt => Stratum(tilt, place, slope));
        return slope == default ? found : found with { Mean = found.Mean + slope * engine.Control.Mean };
    }

    /// <summary>A place's part of the system's loss at the times when the control loses load. The buses' parts of energy add up to 1.</summary>
    private Loss PartOfControl(int place, double loadMw)
    {
        if (place == tally.System)
            return new(1, 1, 1);
        Loss own = DuringControl(place),
            system = DuringControl(tally.System);
        if (system.Hours > 0)
            return new(own.Hours / system.Hours, own.EnergyMwh / system.EnergyMwh, own.Hours / system.Hours);
        return new(1, loadMw / totalLoadMw, 1);
    }

    private Loss DuringControl(int place)
    {
        Loss sum = default;
        for (int tilt = 0; tilt < shares.Length; tilt++)
            sum += tally.Sums(tilt)[place].DuringControl * (shares[tilt] / tally.YearsByTilt[tilt]);
        return sum;
    }

    /// <summary>What one event in the untilted years adds to the mean, if it sheds a whole load for as long as a usual repair.</summary>
    private Loss OneEvent(double peakMw, bool squared = false)
    {
        Loss mean = new Loss(eventHours, eventHours * peakMw, 1) * (eventsPerDraw / (tally.Years * plan.UntiltedShare));
        return squared ? mean * mean : mean;
    }

    /// <summary>The mean length of all the outages that the components have, or an hour if they have none.</summary>
    private static double UsualOutageHours(Grid grid)
    {
        OutageModel[] outages = [.. grid.Components.Select(component => component.Outage).OfType<OutageModel>()];
        return outages.Length == 0
            ? 1
            : Math.Min(
                grid.HoursPerYear,
                outages.Sum(outage => outage.Unavailability)
                    / outages.Sum(outage => outage.Unavailability / outage.MttrHours)
            );
    }
}

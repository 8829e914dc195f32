using Reliability.Core.Model;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;

namespace Reliability.Core.Estimation;

/// <summary>The estimates that a tally of years supports.</summary>
internal sealed class SampledIndices
{
    public const int FewestYearsToConverge = 40;

    // With fewer years of loss than this, the error allows for one more event of the usual size.
    private const int FewYears = 10;

    private readonly Grid grid;
    private readonly IControlVariate? control;
    private readonly UnseenEvent unseen;
    private readonly double[] loadsMw;

    /// <param name="job">The job.</param>
    /// <param name="tally">Its years so far.</param>
    /// <param name="rare">The risk that the years meet too seldom, if the ways to fail are known.</param>
    public SampledIndices(YearsJob job, YearsTally tally, RareRisk? rare = null)
    {
        Job = job;
        Rare = rare;
        grid = job.System.Grid;
        control = job.Control;

        // Pooling strata that are too small is still unbiased, and overstates the error.
        Tally = tally.HasVariancesByStratum ? tally : tally.Pooled();
        Strata = tally.HasVariancesByStratum ? job.Plan.Strata : [1.0];

        unseen = new(grid, job.Plan, tally.Years);
        loadsMw = PeakLoadsMw(grid.LoadBuses);
        SystemSlope = control is not null && ControlHelps(Sampled) ? new(1, 1, 1) : default;
        System = OfPlace(tally.System, loadsMw, rare?.OfSystem(tally.Years) ?? default);
    }

    public YearsJob Job { get; }

    public RareRisk? Rare { get; }

    /// <summary>The tally, with its strata pooled if they are too small to stand alone.</summary>
    public YearsTally Tally { get; }

    /// <summary>The share of the years in each of that tally's strata.</summary>
    public double[] Strata { get; }

    public LossEstimate System { get; }

    /// <summary>The system's loss without the control variate.</summary>
    public LossEstimate Sampled => Stratified(Tally.System, slope: default);

    /// <summary>The system's loss with no allowance for what was not seen.</summary>
    public LossEstimate Seen => Stratified(Tally.System, SystemSlope);

    /// <summary>The system's loss, with the error that one unseen event at the largest load would make alone.</summary>
    public LossEstimate WithUnseenErrorOnly => new(System.Mean, unseen.Variance(loadsMw.DefaultIfEmpty().Max()), 0);

    /// <summary>The time average of the weight, whose true mean is 1.</summary>
    public Estimate MeanWeight => Job.Plan.IsPlain ? new(1, 0) : Stratified(Tally.Weights, slope: default).Hours;

    /// <summary>The years behind what is sampled: the loss, or with the control variate its increment.</summary>
    public Evidence Evidence => control is null ? Tally.Counts.Loss : Tally.Counts.Increment;

    /// <summary>
    /// Whether the control is the system itself, so that the system's figures have no sampling error.
    /// </summary>
    public bool IsExact => control is { IsExact: true };

    /// <summary>Whether the years have gone through all that can happen, so that no figure has an error.</summary>
    public bool IsComplete => Job.Plan.IsExhaustive && Tally.Years % Job.Plan.CycleYears == 0;

    /// <summary>Whether the error had to allow for events that were not seen.</summary>
    public bool AllowsForUnseen => Evidence.Years < FewYears && !IsExact && !IsComplete;

    /// <summary>
    /// A variance that is itself estimated makes 1.96 errors cover only 94.3 % after 40 years. This is the square of
    /// Student's quantile over the normal one, to first order. A shorter run gets no more, since it never converges.
    /// </summary>
    private double StudentFactor
    {
        get
        {
            double degreesOfFreedom = Math.Max(Tally.Years, FewestYearsToConverge) - 1;
            return Math.Pow(1 + (Estimate.Z95 * Estimate.Z95 + 1) / (4 * degreesOfFreedom), 2);
        }
    }

    private Loss SystemSlope { get; }

    /// <summary>A loss that never ends does not follow the control's, which would only add noise to it.</summary>
    public bool ControlHelps(LossEstimate sampled) => IsExact || !sampled.HasNoEvent;

    public IndexTable ToTable()
    {
        HashSet<int> loadBuses = [.. grid.LoadBuses];
        AdequacyIndices[] places = new AdequacyIndices[grid.PlaceCount];
        for (int place = 0; place < places.Length; place++)
        {
            int[] buses = [.. grid.BusesOfPlace(place).Where(loadBuses.Contains)];
            Loss rare = Rare?.OfBuses(buses, Tally.Years) ?? default;
            places[place] = OfPlace(place, PeakLoadsMw(buses), rare).ToIndices(grid.HoursPerYear);
        }
        return new(System.ToIndices(grid.HoursPerYear), places);
    }

    /// <summary>Combines the estimates of the strata.</summary>
    public LossEstimate Stratified(Func<int, LossEstimate> ofStratum)
    {
        Loss mean = default;
        Loss variance = default;
        double covariance = 0;
        foreach ((int stratum, double share) in Strata.Index())
        {
            LossEstimate estimate = ofStratum(stratum);
            mean += estimate.Mean * share;
            variance += estimate.Variance * (share * share);
            covariance += estimate.HoursEventsCovariance * share * share;
        }
        return IsComplete ? new(mean, default, 0) : new(mean, variance, covariance);
    }

    /// <summary>What one stratum adds to the variances of the system's figures.</summary>
    public Loss VarianceFrom(int stratum) =>
        OfStratum(stratum, Tally.System, SystemSlope).Variance * (Strata[stratum] * Strata[stratum]);

    private double[] PeakLoadsMw(IEnumerable<int> buses) => [.. buses.Select(bus => Math.Abs(grid.PeakLoadMw[bus]))];

    /// <summary>The estimate for a place with these peak loads, with what was not seen allowed for.</summary>
    private LossEstimate OfPlace(int place, double[] ownLoadsMw, Loss rare)
    {
        if (ownLoadsMw.Length == 0)
            return default;

        bool usesControl = SystemSlope != default && ControlHelps(Stratified(place, slope: default));
        Loss slope = usesControl ? PartOfControl(place, ownLoadsMw.Sum()) : default;
        LossEstimate found = Stratified(place, slope);
        if (IsComplete || (IsExact && place == Tally.System && found.Mean.Hours > 0))
            return found;

        if (found.Mean.Hours <= 0)
        {
            Loss oneEvent = FirstEvent(ownLoadsMw.Max());
            return new(default, oneEvent * oneEvent + rare * rare, 0)
            {
                OneEvent = oneEvent + rare * (1 / LossEstimate.MostUnseenEvents),
            };
        }

        bool showsNoSpread = found.Variance.EnergyMwh == 0;
        Loss oneMore = AllowsForUnseen || showsNoSpread ? OneMoreEvent(found.Mean) : default;
        return found with { Variance = found.Variance * StudentFactor + oneMore * oneMore + rare * rare };
    }

    /// <summary>
    /// What a first event would add to a place that has lost nothing. If the system has lost load, that is no more than
    /// one of its usual years with loss adds.
    /// </summary>
    private Loss FirstEvent(double largestLoadMw)
    {
        Loss ofWholeLoad = unseen.Mean(largestLoadMw);
        int yearsWithLoss = Tally.Counts.Loss.Years;
        if (yearsWithLoss == 0)
            return ofWholeLoad;

        Loss usual = Sampled.Mean * (1.0 / yearsWithLoss);
        return new(
            Math.Min(usual.Hours, ofWholeLoad.Hours),
            Math.Min(usual.EnergyMwh, ofWholeLoad.EnergyMwh),
            usual.Events > 0 ? Math.Min(usual.Events, ofWholeLoad.Events) : ofWholeLoad.Events
        );
    }

    /// <summary>What one more event, like those behind a place's mean, would add to it.</summary>
    private Loss OneMoreEvent(Loss mean)
    {
        // A control gives a mean that no year need have shown, so the size of an event comes from its frequency.
        bool isSizedByFrequency = control is not null && mean.Events > 0;
        return isSizedByFrequency
            ? mean * (unseen.ShareOfMean / mean.Events)
            : mean * (1.0 / Math.Max(1, Tally.Counts.Loss.Years));
    }

    /// <summary>The mean of a place's loss less a multiple of the control's, plus that multiple's exact mean.</summary>
    private LossEstimate Stratified(int place, Loss slope)
    {
        LossEstimate found = Stratified(stratum => OfStratum(stratum, place, slope));
        if (control is null || slope == default)
            return found;
        return found with { Mean = found.Mean + slope * control.Mean };
    }

    private LossEstimate OfStratum(int stratum, int place, Loss slope)
    {
        Span<LossSums> sums = Tally.Sums(stratum);
        return LossEstimate.OfYears(Tally.YearsByStratum[stratum], sums[place], slope, sums[Tally.Control]);
    }

    /// <summary>
    /// A place's part of the system's loss at the times when the control loses load. The buses' parts of the energy add
    /// up to 1.
    /// </summary>
    private Loss PartOfControl(int place, double loadMw)
    {
        if (place == Tally.System)
            return SystemSlope;
        Loss own = DuringControl(place);
        Loss system = DuringControl(Tally.System);
        if (system.Hours <= 0)
            return new(1, loadMw / loadsMw.Sum(), 1);
        double shareOfTime = own.Hours / system.Hours;
        return new(shareOfTime, own.EnergyMwh / system.EnergyMwh, shareOfTime);
    }

    private Loss DuringControl(int place)
    {
        Loss mean = default;
        foreach ((int stratum, double share) in Strata.Index())
            mean += Tally.Sums(stratum)[place].DuringControl * (share / Tally.YearsByStratum[stratum]);
        return mean;
    }
}

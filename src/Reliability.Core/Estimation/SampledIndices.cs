using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation;

/// <summary>The estimates that a tally of years supports.</summary>
internal sealed class SampledIndices
{
    // With fewer years of loss than this, the error allows for one more event of the usual size.
    private const int FewYears = 10;

    private readonly Grid grid;
    private readonly IControlVariate? control;
    private readonly UnseenEvent unseen;
    private readonly double[] loadsMw;

    public SampledIndices(YearsJob job, YearsTally tally)
    {
        Job = job;
        grid = job.System.Grid;
        control = job.Control;

        // Pooling strata that are too small is still unbiased, and overstates the error.
        Tally = tally.HasVariancesByStratum ? tally : tally.Pooled();
        Strata = tally.HasVariancesByStratum ? job.Plan.Strata : [1.0];

        unseen = new(grid, job.Plan, tally.Years);
        loadsMw = PeakLoadsMw(grid.LoadBuses);
        System = OfPlace(tally.System, loadsMw);
    }

    public YearsJob Job { get; }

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

    /// <summary>Whether the error had to allow for events that were not seen.</summary>
    public bool AllowsForUnseen => Evidence.Years < FewYears && !IsExact;

    private Loss SystemSlope => control is not null && ControlHelps(Sampled) ? new(1, 1, 1) : default;

    /// <summary>A loss that never ends does not follow the control's, which would only add noise to it.</summary>
    public bool ControlHelps(LossEstimate sampled) => IsExact || !sampled.HasNoEvent;

    public IndexTable ToTable()
    {
        HashSet<int> loadBuses = [.. grid.LoadBuses];
        AdequacyIndices[] places = new AdequacyIndices[grid.PlaceCount];
        for (int place = 0; place < places.Length; place++)
        {
            double[] ownLoadsMw = PeakLoadsMw(grid.BusesOfPlace(place).Where(loadBuses.Contains));
            places[place] = OfPlace(place, ownLoadsMw).ToIndices(grid.HoursPerYear);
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
        return new(mean, variance, covariance);
    }

    /// <summary>What one stratum adds to the variances of the system's figures.</summary>
    public Loss VarianceFrom(int stratum) =>
        OfStratum(stratum, Tally.System, SystemSlope).Variance * (Strata[stratum] * Strata[stratum]);

    private double[] PeakLoadsMw(IEnumerable<int> buses) => [.. buses.Select(bus => Math.Abs(grid.PeakLoadMw[bus]))];

    /// <summary>The estimate for a place with these peak loads, with what was not seen allowed for.</summary>
    private LossEstimate OfPlace(int place, double[] ownLoadsMw)
    {
        if (ownLoadsMw.Length == 0)
            return default;
        bool usesControl = SystemSlope != default && ControlHelps(Stratified(place, slope: default));
        Loss slope = usesControl ? PartOfControl(place, ownLoadsMw.Sum()) : default;
        LossEstimate found = Stratified(place, slope);

        double largestMw = ownLoadsMw.Max();
        if (found.Mean.Hours <= 0)
            return new(default, unseen.Variance(largestMw), 0) { OneEvent = unseen.Mean(largestMw) };
        return AllowsForUnseen ? found with { Variance = found.Variance + unseen.Variance(largestMw) } : found;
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

using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Weather;

/// <summary>Estimates each weather year's loss from what a <see cref="WeatherObserver"/> saw in a run.</summary>
/// <remarks>
/// A weather year's part of the system's loss is its own loss times its probability. The control's mean is known for
/// each weather year, so a part gains as much from the control as the whole does.
/// </remarks>
internal sealed class SampledWeather
{
    // A part that showed in fewer simulated years than this has an error that allows for one more.
    private const int FewYears = 10;

    private static readonly LossPart<WeatherPart> Whole = new(WeatherPart.WholeIncrement);

    private readonly SampledIndices indices;
    private readonly BreakdownEstimates<WeatherPart> parts;
    private readonly WeatherSeries[] weather;
    private readonly Loss unseenVariance;

    public SampledWeather(SampledIndices indices)
    {
        this.indices = indices;
        parts = new(indices);
        weather = indices.Job.System.Grid.Weather;
        unseenVariance = UnseenVariance();
    }

    /// <summary>The estimates in the grid's order. Weighted by probability, they add up to the system's.</summary>
    public WeatherEstimate[] Estimate()
    {
        LossEstimate[] found = [.. Enumerable.Range(0, weather.Length).Select(PartOf)];
        Loss total = found.Aggregate(default(Loss), (sum, part) => sum + part.Mean);

        // The total can miss the system's loss a little, as when the control sheds load that the system does not.
        Loss scale = Loss.Combine(indices.System.Mean, total, (system, sum) => sum > 0 ? system / sum : 1);
        return [.. found.Select((part, number) => Given(number, part with { Mean = part.Mean * scale }))];
    }

    private LossEstimate PartOf(int number)
    {
        LossEstimate sampled = parts.Mean(new(WeatherPart.Loss, number));
        if (indices.Job.Control is not IControlVariate control || !indices.ControlHelps(sampled))
            return sampled;

        LossEstimate increment = parts.Mean(new(WeatherPart.Increment, number));
        Loss mean = increment.Mean + control.MeanGiven(weather[number]) * weather[number].Probability;
        return increment with { Mean = Loss.Combine(mean, default, Math.Max) };
    }

    private WeatherEstimate Given(int number, LossEstimate part)
    {
        double probability = weather[number].Probability;
        if (indices.IsExact || indices.IsComplete)
            return new(weather[number], new LossEstimate(part.Mean, default, 0).Times(1 / probability));

        LossPart<WeatherPart> increment = new(WeatherPart.Increment, number);
        LossEstimate noise = parts.Residual(increment, probability, Whole);
        if (parts.YearsWith(increment) < FewYears)
            part = part with { Variance = part.Variance + unseenVariance };
        if (part.Mean.Hours <= 0)
            part = part with { OneEvent = Loss.Combine(unseenVariance, default, (variance, _) => Math.Sqrt(variance)) };
        return new(weather[number], part.Times(1 / probability), noise.Times(1 / probability));
    }

    /// <summary>
    /// The square of what one more simulated year with a usual increment would add. While the run has seen few, any
    /// weather year may hold all that the system's error allows for.
    /// </summary>
    private Loss UnseenVariance()
    {
        int years = parts.YearsWith(Whole);
        Loss ofUsualYear = parts.Mean(Whole).Mean * (1.0 / Math.Max(1, years));
        double shareOfSystem = years < FewYears ? 1 : 1.0 / years;
        return ofUsualYear * ofUsualYear + indices.System.Variance * shareOfSystem;
    }
}

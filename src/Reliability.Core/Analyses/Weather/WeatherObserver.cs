using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Weather;

/// <summary>
/// Splits the loss by weather year. It asks each slice for its weather, since one simulated year may have several.
/// </summary>
internal sealed class WeatherObserver(BlockWorkspace block) : BreakdownObserver<WeatherPart>(block)
{
    // A smaller difference from the control, as a share of the loss, is rounding.
    private const double RoundingShare = 1e-7;

    private readonly SystemState state = block.Evaluator.State;

    // The slices since the weather last changed.
    private WeatherSeries? weather;
    private Loss loss;
    private Loss increment;

    private Loss? incrementOfYear;

    public static IAnalysis Analysis { get; } = new BreakdownAnalysis<WeatherPart>(block => new WeatherObserver(block));

    public override void Observe(in LossSlice slice)
    {
        if (state.YearKind.Weather != weather)
        {
            Flush();
            weather = state.YearKind.Weather;
        }
        loss += slice.Loss;
        increment += slice.Loss - slice.ControlLoss;
    }

    /// <summary>The sums keep each part's products with the whole increment, in place of the system's loss.</summary>
    public override void CloseYear(int stratum, Loss systemLoss)
    {
        Flush();
        if (incrementOfYear is Loss whole)
            Add(WeatherPart.WholeIncrement, 0, whole);
        base.CloseYear(stratum, incrementOfYear ?? default);
        incrementOfYear = null;
    }

    private void Flush()
    {
        if (loss == default)
            return;
        int number = Array.IndexOf(state.Grid.Weather, weather);
        Add(WeatherPart.Loss, number, loss);

        bool addsEnergy = Math.Abs(increment.EnergyMwh) > RoundingShare * loss.EnergyMwh;
        if (addsEnergy || increment.Hours != 0 || increment.Events != 0)
        {
            Add(WeatherPart.Increment, number, increment);
            incrementOfYear = incrementOfYear.GetValueOrDefault() + increment;
        }
        loss = default;
        increment = default;
    }
}

using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>Draws independent states and hours from a mixture, and scores each by how little extra load makes it shed.</summary>
/// <param name="Engine">The system.</param>
/// <param name="Hours">A sampler for each weather year.</param>
/// <param name="Mixture">What to draw from.</param>
/// <param name="Key">The parent of each draw's random stream.</param>
/// <param name="HighestRung">States that hold even at this rung are not returned.</param>
/// <param name="BeyondControl">Whether only shed that the control variate does not explain counts.</param>
internal sealed record StateSamplingJob(
    SimulatedSystem Engine,
    IReadOnlyDictionary<WeatherSeries, HourSampler> Hours,
    Mixture Mixture,
    ulong Key,
    int HighestRung,
    bool BeyondControl
) : IJob<FailedStates>
{
    /// <summary>The levels of the multilevel iteration: a ladder of factors on the true load.</summary>
    public static ReadOnlySpan<double> LoadFactors =>
        [1, 1.02, 1.05, 1.08, 1.12, 1.17, 1.23, 1.3, 1.4, 1.55, 1.75, 2, 2.5, 3.5];

    public FailedStates Run(int first, int count) => Engine.WithEvaluator(evaluator => Run(evaluator, first, count));

    private FailedStates Run(StateEvaluator evaluator, int first, int count)
    {
        FailedStates found = new();
        List<int> down = [];
        for (int draw = first; draw < first + count; draw++)
        {
            ulong key = RandomStream.Child(Key, (ulong)draw);
            YearKind yearKind = Engine.DrawYearKind(key);
            RandomStream random = new(RandomStream.Child(key, 0));
            (int hour, double hourWeight) = Hours[yearKind.Weather].Draw(ref random);

            StateDraw.Fill(down, Engine.Grid, Mixture.Tilts[Mixture.TiltOf(Key, draw)].V, hour, ref random);
            if (LowestRungToShed(evaluator, yearKind, down, hour) is (int rung, double shedMw))
                found.Items.Add(new([.. down], rung, hourWeight * Mixture.WeightOf([.. down]), shedMw));
        }
        return found;
    }

    private (int Rung, double ShedMw)? LowestRungToShed(
        StateEvaluator evaluator,
        YearKind yearKind,
        List<int> down,
        int hour
    )
    {
        evaluator.Start(yearKind, down);
        (int Rung, double ShedMw)? lowest = null;
        for (int low = 0, high = HighestRung, rung = high; low <= high; rung = (low + high) / 2)
        {
            evaluator.State.YearKind = yearKind with { LoadFactor = yearKind.LoadFactor * LoadFactors[rung] };
            double shedMw = Math.Abs(
                evaluator.Shed(hour) - (BeyondControl ? Engine.Control.ShedMw(evaluator.State, hour) : 0)
            );
            if (shedMw > 10 * StateEvaluator.LossThresholdMw)
                (lowest, high) = ((rung, shedMw), rung - 1);
            else
                low = rung + 1;
        }
        return lowest;
    }
}

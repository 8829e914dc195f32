using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>
/// Draws independent states and hours from a mixture, and scores each by how little extra load makes it shed.
/// </summary>
/// <param name="System">The system.</param>
/// <param name="Kinds">Draws the kinds of year.</param>
/// <param name="Hours">A sampler for each weather year.</param>
/// <param name="Mixture">What to draw from.</param>
/// <param name="Key">The parent of each draw's random stream.</param>
/// <param name="HighestRung">States that hold even at this rung are not returned.</param>
/// <param name="Control">If there is one, only the shed that it does not explain counts.</param>
internal sealed record StateSamplingJob(
    SimulatedSystem System,
    YearKindDraw Kinds,
    IReadOnlyDictionary<WeatherSeries, HourSampler> Hours,
    Mixture Mixture,
    ulong Key,
    int HighestRung,
    IControlVariate? Control
) : IJob<FailedStates>
{
    private const double NoiseMw = 10 * StateEvaluator.LossThresholdMw;

    /// <summary>The levels of the multilevel iteration: a ladder of factors on the true load.</summary>
    public static ReadOnlySpan<double> LoadFactors =>
        [1, 1.02, 1.05, 1.08, 1.12, 1.17, 1.23, 1.3, 1.4, 1.55, 1.75, 2, 2.5, 3.5];

    public FailedStates NewTally() => new();

    public FailedStates Run(int first, int count)
    {
        FailedStates found = new();
        found.Items.AddRange(System.WithEvaluator(evaluator => Search(evaluator, first, count).ToArray()));
        return found;
    }

    private IEnumerable<FailedState> Search(StateEvaluator evaluator, int first, int count)
    {
        List<int> down = [];
        for (int draw = first; draw < first + count; draw++)
        {
            ulong drawKey = RandomStream.Child(Key, (ulong)draw);
            (int kind, double kindWeight) = Kinds.Draw(draw, drawKey);
            YearKind yearKind = System.Grid.YearKinds[kind];
            RandomStream random = new(RandomStream.Child(drawKey, 0));
            (int hour, double hourWeight) = Hours[yearKind.Weather].Draw(ref random);
            Tilt tilt = Mixture.Tilts[Mixture.TiltOf(Key, draw)];
            StateDraw.Fill(down, System.Grid, tilt.Unavailabilities, hour, ref random);

            evaluator.Start(yearKind, down);
            if (LowestRungToShed(evaluator, yearKind, hour) is (int rung, double shedMw))
                yield return new([.. down], rung, kindWeight * hourWeight * Mixture.WeightOf([.. down]), shedMw);
        }
    }

    /// <summary>Bisects the ladder. It tries the top first, since most states hold even there.</summary>
    private (int Rung, double ShedMw)? LowestRungToShed(StateEvaluator evaluator, YearKind yearKind, int hour)
    {
        (int Rung, double ShedMw)? lowest = null;
        int low = 0;
        int high = HighestRung;
        int rung = HighestRung;
        while (low <= high)
        {
            evaluator.State.YearKind = yearKind with { LoadFactor = yearKind.LoadFactor * LoadFactors[rung] };
            double shedMw = Math.Abs(evaluator.Shed(hour) - (Control?.ShedMw(evaluator.State, hour) ?? 0));
            if (shedMw > NoiseMw)
            {
                lowest = (rung, shedMw);
                high = rung - 1;
            }
            else
            {
                low = rung + 1;
            }
            rung = (low + high) / 2;
        }
        return lowest;
    }
}

using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.Years;

/// <summary>Whole years in order of time. Each is drawn at the rates of one tilt, so each tilt is a stratum.</summary>
internal sealed record SequentialYears(Mixture Mixture) : MixturePlan(Mixture)
{
    /// <summary>The purpose of its random streams. Any plan that shares it simulates the same histories.</summary>
    public const string Streams = "years";

    public override double[] Strata => Mixture.Shares;

    public override int CycleYears => Kinds.TakesTurns ? Kinds.Chances.Length : Mixture.CycleLength;

    public override bool IsExhaustive => Kinds.TakesTurns;

    /// <summary>Years at the true failure rates.</summary>
    public static SequentialYears Plain(Grid grid) => new(Mixture.Plain(grid));

    /// <summary>For a grid in which nothing fails at random: each kind of year in turn.</summary>
    public static SequentialYears EachKind(Grid grid) => Plain(grid) with { Kinds = YearKindDraw.InTurn(grid) };

    public override IYearSimulator NewSimulator(SimulatedSystem system, Timeline timeline) =>
        new YearSimulator(system, this, timeline);
}

using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.States;

/// <summary>State sampling for a network that is dear to solve, after Fukutome: each draw of the units and the hour meets many draws of the branches.</summary>
/// <remarks>Branches seldom fail, so most of those draws are the same state, which is evaluated once. One thread's workspace.</remarks>
internal sealed class SeparateStateSimulator
{
    private const int MostBranchDraws = 50;

    private static readonly EqualityComparer<List<int>> SameOutages = EqualityComparer<List<int>>.Create(
        (a, b) => a!.SequenceEqual(b!),
        down => down.Sum()
    );

    private readonly YearsJob job;
    private readonly Timeline timeline;
    private readonly StateSimulator states;
    private readonly int[] branchDraws;
    private readonly List<int> unitsDown = [];
    private readonly List<int>[] branchesDown = [.. Enumerable.Range(0, MostBranchDraws).Select(_ => new List<int>())];

    public SeparateStateSimulator(YearsJob job, Timeline timeline)
    {
        (this.job, this.timeline, states) = (job, timeline, new(job, timeline));

        // As many draws as have one outage among them, so that the branches cost no more than the units.
        branchDraws =
        [
            .. job.Plan.Mixture.Tilts.Select(tilt =>
                (int)
                    Math.Clamp(
                        Math.Round(1 / tilt.V.Where((_, c) => job.Engine.Grid.Components[c].IsTransmission).Sum()),
                        1,
                        MostBranchDraws
                    )
            ),
        ];
    }

    public void Simulate(int year, YearsTally tally)
    {
        (Grid grid, Mixture mixture, int draws) = (job.Engine.Grid, job.Plan.Mixture, job.Plan.UnitDraws!.Value);
        ulong yearKey = RandomStream.Child(job.Engine.Key("separate states"), (ulong)year);
        YearKind yearKind = job.Engine.DrawYearKind(yearKey);
        HourSampler? sampler = job.Plan.Hours?[Array.IndexOf(grid.Weather, yearKind.Weather)];
        double weights = 0;
        for (int draw = 0; draw < draws; draw++)
        {
            ulong key = RandomStream.Child(yearKey, (ulong)draw);
            RandomStream random = new(key);
            (int hour, double hourWeight) = sampler?.Draw(ref random) ?? ((int)(random.Next() * yearKind.Hours), 1);
            int tilt = mixture.TiltOf(yearKey, draw);
            Draw(key, mixture.Tilts[tilt].V, hour, branchDraws[tilt]);

            foreach (
                (List<int> branches, int times) in branchesDown
                    .Take(branchDraws[tilt])
                    .CountBy(down => down, SameOutages)
            )
            {
                double share = (double)times / branchDraws[tilt] / draws;
                weights +=
                    share
                    * states.Visit(
                        yearKind,
                        hour,
                        [.. unitsDown, .. branches],
                        share * hourWeight * yearKind.Hours,
                        ref random
                    );
            }
        }
        timeline.CloseYear(tally, 0, weights);
    }

    /// <summary>Each component has a stream of its own, so that two scenarios are paired even if one has more of them.</summary>
    private void Draw(ulong key, double[] unavailabilities, int hour, int draws)
    {
        unitsDown.Clear();
        Array.ForEach(branchesDown, down => down.Clear());
        foreach ((int index, Component component) in job.Engine.Grid.Components.Index())
        {
            RandomStream random = RandomStream.OfName(key, component.Key);
            if (component.IsScheduledAt(hour) || !component.IsTransmission && random.Next() < unavailabilities[index])
                unitsDown.Add(index);
            for (int draw = 0; component.IsTransmission && draw < draws; draw++)
            {
                if (random.Next() < unavailabilities[index])
                    branchesDown[draw].Add(index);
            }
        }
    }
}

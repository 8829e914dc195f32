using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.States;

/// <summary>Simulates the years of a <see cref="SeparateStates"/> plan.</summary>
internal sealed class SeparateStateSimulator(SimulatedSystem system, SeparateStates plan, Timeline timeline)
    : IYearSimulator
{
    private const int MostBranchDraws = 50;

    private static readonly EqualityComparer<List<int>> SameOutages = EqualityComparer<List<int>>.Create(
        (a, b) => a!.SequenceEqual(b!),
        down => down.Sum()
    );

    private readonly Grid grid = system.Grid;
    private readonly Mixture mixture = plan.Mixture;
    private readonly ulong key = system.Key("separate states");
    private readonly StateVisitor visitor = new(system.Grid, plan.Mixture, timeline);
    private readonly int[] branchDrawsOfTilt = [.. plan.Mixture.Tilts.Select(tilt => BranchDraws(system.Grid, tilt))];
    private readonly List<int> unitsDown = [];
    private readonly List<int>[] branchesDown = [.. Enumerable.Range(0, MostBranchDraws).Select(_ => new List<int>())];

    public void Simulate(int year)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        (int kind, double kindWeight) = plan.Kinds.Draw(year, yearKey);
        YearKind yearKind = system.Grid.YearKinds[kind];
        HourSampler? sampler = plan.HoursOf(grid, yearKind);

        double meanWeight = 0;
        for (int draw = 0; draw < SeparateStates.UnitDraws; draw++)
        {
            ulong drawKey = RandomStream.Child(yearKey, (ulong)draw);
            RandomStream random = new(drawKey);
            (int hour, double hourWeight) = sampler?.Draw(ref random) ?? ((int)(random.Next() * yearKind.Hours), 1);
            int tilt = mixture.TiltOf(yearKey, draw);
            int branchDraws = branchDrawsOfTilt[tilt];
            DrawOutages(drawKey, mixture.Tilts[tilt], hour, branchDraws);

            foreach (
                (List<int> branches, int times) in branchesDown.Take(branchDraws).CountBy(down => down, SameOutages)
            )
            {
                double shareOfYear = (double)times / branchDraws / SeparateStates.UnitDraws;
                double hours = shareOfYear * kindWeight * hourWeight * yearKind.Hours;
                double weight = visitor.Visit(yearKind, hour, [.. unitsDown, .. branches], hours, ref random);
                meanWeight += shareOfYear * weight;
            }
        }
        timeline.CloseYear(stratum: 0, meanWeight);
    }

    /// <summary>
    /// As many draws as have one outage among them, so that the branches cost no more than the units.
    /// </summary>
    private static int BranchDraws(Grid grid, Tilt tilt)
    {
        double meanBranchesOut = tilt
            .Unavailabilities.Where((_, component) => grid.Components[component].IsTransmission)
            .Sum();
        return (int)Math.Clamp(Math.Round(1 / meanBranchesOut), 1, MostBranchDraws);
    }

    /// <summary>
    /// Each component has a stream of its own, so two scenarios are paired even if one has more of them.
    /// </summary>
    private void DrawOutages(ulong drawKey, Tilt tilt, int hour, int branchDraws)
    {
        unitsDown.Clear();
        Array.ForEach(branchesDown, down => down.Clear());
        foreach ((int index, Component component) in grid.Components.Index())
        {
            RandomStream random = RandomStream.OfName(drawKey, component.Key);
            if (component.IsScheduledAt(hour))
            {
                // Maintenance is the same in every draw of the branches.
                unitsDown.Add(index);
            }
            else if (component.IsTransmission)
            {
                for (int draw = 0; draw < branchDraws; draw++)
                {
                    if (random.Next() < tilt.Unavailabilities[index])
                        branchesDown[draw].Add(index);
                }
            }
            else if (random.Next() < tilt.Unavailabilities[index])
            {
                unitsDown.Add(index);
            }
        }
    }
}

using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Simulation.States;

/// <summary>Simulates the years of an <see cref="IndependentStates"/> plan.</summary>
internal sealed class StateSimulator(SimulatedSystem system, IndependentStates plan, Timeline timeline) : IYearSimulator
{
    private readonly Mixture mixture = plan.Mixture;
    private readonly ulong key = system.Key("states");
    private readonly StateVisitor visitor = new(system.Grid, plan.Mixture, timeline);
    private readonly List<int> down = [];

    public void Simulate(int year)
    {
        ulong yearKey = RandomStream.Child(key, (ulong)year);
        (int kind, double kindWeight) = plan.Kinds.Draw(year, yearKey);
        YearKind yearKind = system.Grid.YearKinds[kind];
        HourSampler? sampler = plan.HoursOf(system.Grid, yearKind);

        // With no sampler, each hour is taken once.
        int states = sampler is null ? yearKind.Hours : mixture.InWholeCycles(yearKind.Hours);
        double sumOfWeights = 0;
        for (int state = 0; state < states; state++)
        {
            RandomStream random = new(RandomStream.Child(yearKey, (ulong)state));
            (int hour, double hourWeight) = sampler?.Draw(ref random) ?? (state, 1);
            Tilt tilt = mixture.Tilts[mixture.TiltOf(yearKey, state)];
            StateDraw.Fill(down, system.Grid, tilt.Unavailabilities, hour, ref random);

            double hours = kindWeight * hourWeight * yearKind.Hours / states;
            sumOfWeights += visitor.Visit(yearKind, hour, CollectionsMarshal.AsSpan(down), hours, ref random);
        }
        timeline.CloseYear(stratum: 0, sumOfWeights / states);
    }
}

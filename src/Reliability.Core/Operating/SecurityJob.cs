using Reliability.Core.Dispatch;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>
/// Tests outage sets for the security function. A set is insecure if it leaves too little capacity, or if the network
/// must then shed load.
/// </summary>
/// <param name="System">The committed units in their network, with an hour for each state of the wind.</param>
/// <param name="Components">The grid's number for each component that a set can hold.</param>
/// <param name="Sets">The job's items.</param>
/// <param name="Schedule">Only its wind and its rules are used.</param>
internal sealed record SecurityJob(SimulatedSystem System, int[] Components, OutageSets Sets, UnitSchedule Schedule)
    : IJob<SecurityTally>
{
    public SecurityTally NewTally() => new();

    public SecurityTally Run(int first, int count) => System.WithEvaluator(evaluator => Test(evaluator, first, count));

    private SecurityTally Test(StateEvaluator evaluator, int first, int count)
    {
        SecurityTally tally = new();
        foreach ((int item, int[] set) in Sets.From(first).Take(count).Index())
        {
            int[] down = Array.ConvertAll(set, member => Components[member]);
            evaluator.Start(System.Grid.YearKinds[0], down);
            (double byCapacity, double byNetwork) = ChanceOfInsecurity(evaluator);
            double probability = Sets.Probability(set);
            tally.Add(first + item, probability * byCapacity, probability * byNetwork, evaluator.Work);
        }
        return tally;
    }

    /// <summary>The chance of a state of the wind in which the evaluator's outages are insecure, by cause.</summary>
    /// <remarks>
    /// Wind can be spilled, so a set that is secure with some wind is secure with more. The states are therefore taken
    /// from the deepest drop up, as far as the first that is secure.
    /// </remarks>
    private (double ByCapacity, double ByNetwork) ChanceOfInsecurity(StateEvaluator evaluator)
    {
        WindState[] states = Schedule.Wind.States;
        double byCapacity = 0;
        double byNetwork = 0;
        for (int state = states.Length - 1; state >= 0; state--)
        {
            if (Schedule.Rules.Fails(evaluator.State.ShortfallMw(state), marginMw: 0))
                byCapacity += states[state].Probability;
            else if (evaluator.Shed(state) > StateEvaluator.LossThresholdMw)
                byNetwork += states[state].Probability;
            else
                break;
        }
        return (byCapacity, byNetwork);
    }
}

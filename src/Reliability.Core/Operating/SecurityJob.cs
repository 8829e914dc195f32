using Reliability.Core.Dispatch;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>Tests outage sets for the security function. A set is insecure if it leaves too little capacity, or if the network must then shed load.</summary>
/// <param name="System">Of the committed units, with an hour for each state of the wind.</param>
/// <param name="Components">The grid's number for each member of a set.</param>
/// <param name="Sets">The items.</param>
/// <param name="Schedule">For its wind and its rules.</param>
internal sealed record SecurityJob(SimulatedSystem System, int[] Components, OutageSets Sets, Schedule Schedule)
    : IJob<Breaches>
{
    public Breaches NewTally() => new();

    public Breaches Run(int first, int count) =>
        System.WithEvaluator(evaluator =>
        {
            Breaches breaches = new();
            foreach ((int item, int[] set) in Sets.From(first).Take(count).Index())
            {
                evaluator.Start(System.Grid.YearKinds[0], Array.ConvertAll(set, member => Components[member]));
                (double byCapacity, double byNetwork) = Test(evaluator);
                double probability = Sets.Probability(set);
                breaches.Add(first + item, probability * byCapacity, probability * byNetwork, evaluator.Work);
            }
            return breaches;
        });

    /// <summary>From the deepest drop up, since wind can be spilled: a set that is secure with some is secure with more.</summary>
    private (double ByCapacity, double ByNetwork) Test(StateEvaluator evaluator)
    {
        (double byCapacity, double byNetwork) = (0, 0);
        for (int state = Schedule.Wind.States.Length - 1; state >= 0; state--)
        {
            if (Schedule.Rules.Fails(evaluator.State.ShortfallMw(state), 0))
                byCapacity += Schedule.Wind.States[state].Probability;
            else if (evaluator.Shed(state) > StateEvaluator.LossThresholdMw)
                byNetwork += Schedule.Wind.States[state].Probability;
            else
                break;
        }
        return (byCapacity, byNetwork);
    }
}

using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses.WellBeing;

/// <summary>Draws states and hours as they truly occur, and counts those that serve all load but would not after one more outage.</summary>
/// <remarks>Stores and time-limited resources count as available at full power, since a state does not tell what they have left.</remarks>
internal sealed record WellBeingJob(SimulatedSystem Engine) : IJob<MarginalCount>
{
    public MarginalCount Run(int first, int count) =>
        Engine.WithEvaluator(evaluator =>
        {
            Grid grid = Engine.Grid;
            int[] contingencies =
            [
                .. Enumerable
                    .Range(0, grid.Units.Length + (Engine.HasNetwork ? grid.Lines.Length + grid.Links.Length : 0))
                    .OrderByDescending(c => grid.Components[c].LostMw),
            ];
            double[] truth = Tilt.None(grid).V,
                resourceMw =

                [
                    .. grid.TimeLimited.Select(resource => resource.CapacityMw),
                    .. grid.Stores.Select(store => store.DischargeMw),
                ];
            MarginalCount tally = new();
            List<int> down = [];
            for (int draw = first; draw < first + count; draw++)
            {
                ulong key = RandomStream.Child(Engine.Key("well-being"), (ulong)draw);
                YearKind yearKind = Engine.DrawYearKind(key);
                RandomStream random = new(RandomStream.Child(key, 0));
                int hour = (int)(random.Next() * yearKind.Hours);
                StateDraw.Fill(down, grid, truth, hour, ref random);
                evaluator.Start(yearKind, down);

                bool isMarginal =
                    Serves() && contingencies.Any(component => !down.Contains(component) && !ServesWithout(component));
                tally.Merge(new() { Counts = (1, isMarginal ? 1 : 0, evaluator.Work + 20 * contingencies.Length) });

                bool Serves() =>
                    evaluator.ProvesAdequate(hour, hour)
                    || evaluator.Shed(hour) <= StateEvaluator.LossThresholdMw
                    || grid.HasMemory
                        && evaluator.Dispatch(
                            hour,
                            resourceMw
                                .Select((mw, i) => new Offer(i, 0, evaluator.State.IsResourceOut(i) ? 0 : mw, 0))
                                .ToArray()
                        ) <= StateEvaluator.LossThresholdMw;

                bool ServesWithout(int component)
                {
                    evaluator.Switch(component, isDown: true);
                    bool serves = Serves();
                    evaluator.Switch(component, isDown: false);
                    return serves;
                }
            }
            return tally;
        });
}

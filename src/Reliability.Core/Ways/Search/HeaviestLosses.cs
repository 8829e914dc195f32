using Reliability.Core.Dispatch;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>
/// The states that have added most to a run's hours of loss, and to its energy. A way to fail that the run's plan does
/// not know has a large weight, and so shows here.
/// </summary>
internal sealed class HeaviestLosses : ITally<HeaviestLosses>
{
    private const int MostOfEach = 8;

    /// <summary>By their weighted hours, and by their weighted energy. Each list has the heaviest first.</summary>
    private readonly List<(double Weight, StateInHour State)>[] lists =
    [
        [],
        [],
    ];

    public static IAnalysis Analysis { get; } = new HeaviestLossAnalysis();

    public IEnumerable<StateInHour> States => lists.SelectMany(list => list).Select(loss => loss.State);

    public void Merge(HeaviestLosses later)
    {
        for (int list = 0; list < lists.Length; list++)
        {
            foreach ((double weight, StateInHour state) in later.lists[list])
                Add(list, weight, state);
        }
    }

    public void Write(BinaryWriter writer)
    {
        foreach (List<(double Weight, StateInHour State)> list in lists)
        {
            writer.WriteArray<(double, int, int)>([
                .. list.Select(loss => (loss.Weight, loss.State.Kind, loss.State.Hour)),
            ]);
            foreach ((_, StateInHour state) in list)
                writer.WriteArray<int>(state.Down);
        }
    }

    public void Read(BinaryReader reader)
    {
        foreach (List<(double Weight, StateInHour State)> list in lists)
        {
            foreach ((double weight, int kind, int hour) in reader.ReadArray<(double, int, int)>())
                list.Add((weight, new(kind, hour, reader.ReadArray<int>())));
        }
    }

    /// <summary>What a state must outweigh to enter a list.</summary>
    private double Threshold(int list) => lists[list].Count < MostOfEach ? 0 : lists[list][^1].Weight;

    /// <summary>Of equal states, the earlier stay.</summary>
    private void Add(int list, double weight, StateInHour state)
    {
        lists[list].Insert(lists[list].Count(other => other.Weight >= weight), (weight, state));
        if (lists[list].Count > MostOfEach)
            lists[list].RemoveAt(MostOfEach);
    }

    private sealed class HeaviestLossAnalysis : IAnalysis
    {
        public ITally NewTally(int strata) => new HeaviestLosses();

        public ILossObserver NewObserver(BlockWorkspace block) => new HeaviestLossObserver(block);
    }

    /// <summary>A year gives each list one state at most, so that one long loss does not fill it.</summary>
    private sealed class HeaviestLossObserver(BlockWorkspace block) : ILossObserver
    {
        private readonly HeaviestLosses tally = block.Tally.Of<HeaviestLosses>();
        private readonly (double Weight, StateInHour? State)[] ofYear = new (double, StateInHour?)[2];

        public void Observe(in LossSlice slice)
        {
            Offer(list: 0, slice.Loss.Hours, slice.Hour);
            Offer(list: 1, slice.Loss.EnergyMwh, slice.Hour);
        }

        public void CloseYear(int stratum, Loss systemLoss)
        {
            for (int list = 0; list < ofYear.Length; list++)
            {
                if (ofYear[list].State is StateInHour state)
                    tally.Add(list, ofYear[list].Weight, state);

                ofYear[list] = (tally.Threshold(list), null);
            }
        }

        private void Offer(int list, double weight, int hour)
        {
            if (weight <= ofYear[list].Weight)
                return;

            SystemState state = block.Evaluator.State;
            int[] down = [.. Enumerable.Range(0, block.IsDown.Length).Where(component => block.IsDown[component])];
            ofYear[list] = (weight, new(Array.IndexOf(state.Grid.YearKinds, state.YearKind), hour, down));
        }
    }
}

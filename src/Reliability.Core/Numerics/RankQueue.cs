using Reliability.Core.Work;

namespace Reliability.Core.Numerics;

/// <summary>
/// Gives the indices of some ranks from the least up, and of equal ranks the first. It leaves out infinite ones.
/// </summary>
/// <remarks>Mostly only a few are wanted, and a scan finds each. If more are, the rest go into a heap.</remarks>
internal sealed class RankQueue(WorkMeter meter)
{
    private const int MostScans = 12;

    private readonly List<(int Index, Place Place)> rest = [];
    private readonly PriorityQueue<int, Place> heap = new();
    private Lanes ranks;
    private int taken;

    /// <param name="newRanks">It overwrites them.</param>
    public void Start(Lanes newRanks)
    {
        ranks = newRanks;
        taken = 0;
    }

    public bool TryTake(out int index, out double rank)
    {
        if (taken == MostScans)
            FillHeap();
        taken++;
        if (taken > MostScans)
        {
            meter.Add(SimplexCost.OfTakingFromHeap);
            bool hasMore = heap.TryDequeue(out index, out Place place);
            rank = place.Rank;
            return hasMore;
        }

        meter.Add(SimplexCost.OfMovingOne(ranks.Packs.Length));
        index = ranks.IndexOfLeast();
        rank = index < 0 ? double.PositiveInfinity : ranks[index];
        if (index >= 0)
            ranks[index] = double.PositiveInfinity;
        return index >= 0;
    }

    private void FillHeap()
    {
        rest.Clear();
        for (int index = 0; index < ranks.Length; index++)
        {
            if (ranks[index] < double.PositiveInfinity)
                rest.Add((index, new(ranks[index], index)));
        }

        heap.Clear();
        heap.EnqueueRange(rest);
        meter.Add(SimplexCost.OfFillingHeap(ranks.Length));
    }

    private readonly record struct Place(double Rank, int Index) : IComparable<Place>
    {
        public int CompareTo(Place other) => Rank == other.Rank ? Index - other.Index : Rank.CompareTo(other.Rank);
    }
}

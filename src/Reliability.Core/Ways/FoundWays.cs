using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>What some items of a search for ways to fail have found, in the order in which they were tried.</summary>
internal sealed class FoundWays : ITally<FoundWays>
{
    public List<ScoredWay> Ways { get; } = [];

    /// <summary>The risk, or a ceiling on it, of the ways that were too small to keep.</summary>
    public Loss Dropped { get; set; }

    public int Items { get; set; }

    public long Work { get; set; }

    public void Merge(FoundWays later)
    {
        Ways.AddRange(later.Ways);
        Dropped += later.Dropped;
        Items += later.Items;
        Work += later.Work;
    }

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray(Dropped);
        writer.Write(Items);
        writer.Write(Work);
        writer.Write(Ways.Count);
        foreach (ScoredWay way in Ways)
            way.Write(writer);
    }

    public void Read(BinaryReader reader)
    {
        Dropped = reader.ReadArray<Loss>().Single();
        Items = reader.ReadInt32();
        Work = reader.ReadInt64();
        int count = reader.ReadInt32();
        for (int i = 0; i < count; i++)
            Ways.Add(ScoredWay.Read(reader));
    }
}

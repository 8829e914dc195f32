using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Training;

/// <summary>The states that a search or a sample found to shed load, in the order in which they were tried.</summary>
internal sealed class FailedStates : ITally<FailedStates>
{
    public List<FailedState> Items { get; } = [];

    public void Merge(FailedStates later) => Items.AddRange(later.Items);

    public void Write(BinaryWriter writer)
    {
        writer.Write(Items.Count);
        foreach (FailedState state in Items)
        {
            writer.WriteArray<int>(state.Down);
            writer.Write(state.Rung);
            writer.Write(state.Weight);
            writer.Write(state.ShedMw);
        }
    }

    public void Read(BinaryReader reader)
    {
        int count = reader.ReadInt32();
        for (int i = 0; i < count; i++)
        {
            int[] down = reader.ReadArray<int>();
            Items.Add(new(down, Rung: reader.ReadInt32(), Weight: reader.ReadDouble(), ShedMw: reader.ReadDouble()));
        }
    }
}

using Reliability.Core.Work;

namespace Reliability.Core.Estimation.Search;

/// <summary>The risks of some states. Each has its state's number in the job, since a stop may leave gaps.</summary>
internal sealed class Assessments : ITally<Assessments>
{
    public List<(int Item, StateRisk Risk)> Items { get; } = [];

    public void Merge(Assessments later) => Items.AddRange(later.Items);

    public void Write(BinaryWriter writer)
    {
        writer.WriteArray<int>([.. Items.Select(item => item.Item)]);
        writer.WriteArray<StateRisk>([.. Items.Select(item => item.Risk)]);
    }

    public void Read(BinaryReader reader)
    {
        int[] items = reader.ReadArray<int>();
        StateRisk[] risks = reader.ReadArray<StateRisk>();
        Items.AddRange(items.Zip(risks));
    }
}

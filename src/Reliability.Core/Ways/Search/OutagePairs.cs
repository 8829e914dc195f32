using Reliability.Core.Work;

namespace Reliability.Core.Ways.Search;

/// <summary>The pairs of components that a <see cref="PartnerJob"/> has found.</summary>
internal sealed class OutagePairs : ITally<OutagePairs>
{
    public List<(int First, int Second)> Items { get; } = [];

    public void Merge(OutagePairs later) => Items.AddRange(later.Items);

    public void Write(BinaryWriter writer) => writer.WriteArray<(int, int)>([.. Items]);

    public void Read(BinaryReader reader) => Items.AddRange(reader.ReadArray<(int, int)>());
}

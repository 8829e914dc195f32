using Reliability.Core.Work;

namespace Reliability.Core.Analyses.WellBeing;

/// <summary>How many states were tried, how many of them were marginal, and the work that this took.</summary>
internal sealed class MarginalCount : ITally<MarginalCount>
{
    public long States { get; private set; }

    public long Marginal { get; private set; }

    public long Work { get; private set; }

    public void AddState(bool isMarginal, long work)
    {
        States++;
        Marginal += isMarginal ? 1 : 0;
        Work += work;
    }

    public void Merge(MarginalCount later)
    {
        States += later.States;
        Marginal += later.Marginal;
        Work += later.Work;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(States);
        writer.Write(Marginal);
        writer.Write(Work);
    }

    public void Read(BinaryReader reader)
    {
        States = reader.ReadInt64();
        Marginal = reader.ReadInt64();
        Work = reader.ReadInt64();
    }
}

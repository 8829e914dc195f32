using Reliability.Core.Work;

namespace Reliability.Core.Analyses.WellBeing;

/// <summary>How many states were tried, how many of them were marginal, and the work that took.</summary>
internal sealed class MarginalCount : ITally<MarginalCount>
{
    public (long States, long Marginal, long Work) Counts { get; set; }

    public void Merge(MarginalCount later) =>
        Counts = (
            Counts.States + later.Counts.States,
            Counts.Marginal + later.Counts.Marginal,
            Counts.Work + later.Counts.Work
        );

    public void Write(BinaryWriter writer) => writer.WriteArray(Counts.States, Counts.Marginal, Counts.Work);

    public static MarginalCount Read(BinaryReader reader) =>
        reader.ReadArray<long>() is [long states, long marginal, long work]
            ? new() { Counts = (states, marginal, work) }
            : throw new InvalidDataException();
}

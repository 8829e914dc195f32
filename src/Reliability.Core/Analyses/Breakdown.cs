using System.Runtime.InteropServices;
using Reliability.Core.Work;

namespace Reliability.Core.Analyses;

/// <summary>
/// The tally of an analysis that breaks the weighted loss into parts, for each stratum. Only the parts that occur take
/// room.
/// </summary>
/// <typeparam name="TKind">The analysis's own kinds of part.</typeparam>
internal sealed class Breakdown<TKind>(int strata) : ITally<Breakdown<TKind>>
    where TKind : unmanaged, Enum
{
    private readonly Dictionary<LossPart<TKind>, LossPartSums>[] sums =
    [
        .. Enumerable.Range(0, strata).Select(_ => new Dictionary<LossPart<TKind>, LossPartSums>()),
    ];

    public int Strata => strata;

    public LossPartSums this[int stratum, LossPart<TKind> part] => sums[stratum].GetValueOrDefault(part);

    /// <summary>The parts of a kind that have occurred, in order.</summary>
    public IEnumerable<LossPart<TKind>> PartsOf(TKind kind) =>
        sums.SelectMany(stratum => stratum.Keys)
            .Where(part => part.Kind.Equals(kind))
            .Distinct()
            .OrderBy(part => part.Index);

    public void Add(int stratum, LossPart<TKind> part, in LossPartSums more) =>
        CollectionsMarshal.GetValueRefOrAddDefault(sums[stratum], part, out _) += more;

    public void Merge(Breakdown<TKind> later)
    {
        for (int stratum = 0; stratum < strata; stratum++)
            AddAll(stratum, later.sums[stratum]);
    }

    /// <summary>The same years as if they were all of one stratum.</summary>
    public Breakdown<TKind> Pooled()
    {
        Breakdown<TKind> pooled = new(strata: 1);
        foreach (Dictionary<LossPart<TKind>, LossPartSums> stratum in sums)
            pooled.AddAll(0, stratum);
        return pooled;
    }

    public void Write(BinaryWriter writer)
    {
        foreach (Dictionary<LossPart<TKind>, LossPartSums> stratum in sums)
        {
            writer.WriteArray<LossPart<TKind>>([.. stratum.Keys]);
            writer.WriteArray<LossPartSums>([.. stratum.Values]);
        }
    }

    public void Read(BinaryReader reader)
    {
        for (int stratum = 0; stratum < strata; stratum++)
        {
            LossPart<TKind>[] parts = reader.ReadArray<LossPart<TKind>>();
            sums[stratum] = parts.Zip(reader.ReadArray<LossPartSums>()).ToDictionary();
        }
    }

    private void AddAll(int stratum, Dictionary<LossPart<TKind>, LossPartSums> others)
    {
        foreach ((LossPart<TKind> part, LossPartSums more) in others)
            Add(stratum, part, more);
    }
}

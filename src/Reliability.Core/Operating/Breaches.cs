using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>The probability of the insecure ones among some outage sets.</summary>
internal sealed class Breaches : ITally<Breaches>
{
    public const int MostListed = 10;

    public int Sets { get; private set; }

    /// <summary>Where too little capacity is left.</summary>
    public double ByCapacity { get; private set; }

    /// <summary>Where enough is left, and cannot reach the load.</summary>
    public double ByNetwork { get; private set; }

    public long Work { get; private set; }

    /// <summary>The sets that add most to <see cref="ByNetwork"/>, by their numbers.</summary>
    public (int Set, double Probability)[] Worst { get; private set; } = [];

    public void Read(BinaryReader reader)
    {
        Sets = reader.ReadInt32();
        ByCapacity = reader.ReadDouble();
        ByNetwork = reader.ReadDouble();
        Work = reader.ReadInt64();
        Worst = [.. reader.ReadArray<int>().Zip(reader.ReadArray<double>())];
    }

    public void Add(int set, double byCapacity, double byNetwork, long work) =>
        Merge(
            new()
            {
                Sets = 1,
                ByCapacity = byCapacity,
                ByNetwork = byNetwork,
                Work = work,
                Worst = byNetwork > 0 ? [(set, byNetwork)] : [],
            }
        );

    public void Merge(Breaches later)
    {
        (Sets, ByCapacity, ByNetwork, Work) = (
            Sets + later.Sets,
            ByCapacity + later.ByCapacity,
            ByNetwork + later.ByNetwork,
            Work + later.Work
        );
        if (later.Worst.Length > 0)
            Worst = [.. Worst.Concat(later.Worst).OrderByDescending(set => set.Probability).Take(MostListed)];
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Sets);
        writer.Write(ByCapacity);
        writer.Write(ByNetwork);
        writer.Write(Work);
        writer.WriteArray<int>([.. Worst.Select(set => set.Set)]);
        writer.WriteArray<double>([.. Worst.Select(set => set.Probability)]);
    }
}

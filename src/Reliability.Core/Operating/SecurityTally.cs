using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>The probability of those outage sets, among the ones tested, that are insecure.</summary>
internal sealed class SecurityTally : ITally<SecurityTally>
{
    public const int MostListed = 10;

    /// <summary>How many sets were tested.</summary>
    public int Sets { get; private set; }

    /// <summary>The probability that too little capacity is left.</summary>
    public double ByCapacity { get; private set; }

    /// <summary>The probability that enough capacity is left, but cannot reach the load.</summary>
    public double ByNetwork { get; private set; }

    /// <summary>The evaluator's counted work.</summary>
    public long Work { get; private set; }

    /// <summary>The sets that add most to <see cref="ByNetwork"/>, by their numbers.</summary>
    public (int Set, double Probability)[] Worst { get; private set; } = [];

    public void Add(int set, double byCapacity, double byNetwork, long work)
    {
        Sets++;
        ByCapacity += byCapacity;
        ByNetwork += byNetwork;
        Work += work;
        if (byNetwork > 0)
            KeepWorst([(set, byNetwork)]);
    }

    public void Merge(SecurityTally later)
    {
        Sets += later.Sets;
        ByCapacity += later.ByCapacity;
        ByNetwork += later.ByNetwork;
        Work += later.Work;
        if (later.Worst.Length > 0)
            KeepWorst(later.Worst);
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

    public void Read(BinaryReader reader)
    {
        Sets = reader.ReadInt32();
        ByCapacity = reader.ReadDouble();
        ByNetwork = reader.ReadDouble();
        Work = reader.ReadInt64();
        int[] sets = reader.ReadArray<int>();
        double[] probabilities = reader.ReadArray<double>();
        Worst = [.. sets.Zip(probabilities)];
    }

    private void KeepWorst((int Set, double Probability)[] later) =>
        Worst = [.. Worst.Concat(later).OrderByDescending(set => set.Probability).Take(MostListed)];
}

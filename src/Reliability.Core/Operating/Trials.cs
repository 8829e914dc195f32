using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>The weights of the trials that failed, among so many.</summary>
internal sealed class Trials : ITally<Trials>
{
    private double sum,
        sumOfSquares;

    public int Count { get; set; }

    public int Failures { get; private set; }

    /// <summary>With no failure, the bound is the rule of three: no failure weighs more than 1.</summary>
    public Estimate Risk =>
        Failures == 0
            ? new(0, 0) { UpperBound = Math.Min(1, 3.0 / Count) }
            : new(
                sum / Count,
                Math.Sqrt(Math.Max(0, sumOfSquares - sum * sum / Count) / Count / Math.Max(1, Count - 1))
            );

    public void Read(BinaryReader reader)
    {
        Count = reader.ReadInt32();
        Failures = reader.ReadInt32();
        sum = reader.ReadDouble();
        sumOfSquares = reader.ReadDouble();
    }

    public void AddFailure(double weight) =>
        (Failures, sum, sumOfSquares) = (Failures + 1, sum + weight, sumOfSquares + weight * weight);

    public void Merge(Trials later) =>
        (Count, Failures, sum, sumOfSquares) = (
            Count + later.Count,
            Failures + later.Failures,
            sum + later.sum,
            sumOfSquares + later.sumOfSquares
        );

    public void Write(BinaryWriter writer)
    {
        writer.Write(Count);
        writer.Write(Failures);
        writer.Write(sum);
        writer.Write(sumOfSquares);
    }
}

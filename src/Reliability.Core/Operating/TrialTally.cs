using Reliability.Core.Work;

namespace Reliability.Core.Operating;

/// <summary>The weights of the trials that failed, among so many of a <see cref="TripSimulation"/>.</summary>
internal sealed class TrialTally : ITally<TrialTally>
{
    private const double RuleOfThree = 3;

    private double sumOfWeights;
    private double sumOfSquares;

    /// <summary>How many trials were run.</summary>
    public int Count { get; set; }

    public int Failures { get; private set; }

    /// <summary>
    /// The chance of a failure. If none was seen, the rule of three bounds it, since no failure weighs more than 1.
    /// </summary>
    public Estimate Risk
    {
        get
        {
            if (Failures == 0)
                return new(0, 0) { UpperBound = Math.Min(1, RuleOfThree / Count) };
            double squaredDeviations = Math.Max(0, sumOfSquares - sumOfWeights * sumOfWeights / Count);
            double varianceOfMean = squaredDeviations / Count / Math.Max(1, Count - 1);
            return new(sumOfWeights / Count, Math.Sqrt(varianceOfMean));
        }
    }

    public void AddFailure(double weight)
    {
        Failures++;
        sumOfWeights += weight;
        sumOfSquares += weight * weight;
    }

    public void Merge(TrialTally later)
    {
        Count += later.Count;
        Failures += later.Failures;
        sumOfWeights += later.sumOfWeights;
        sumOfSquares += later.sumOfSquares;
    }

    public void Write(BinaryWriter writer)
    {
        writer.Write(Count);
        writer.Write(Failures);
        writer.Write(sumOfWeights);
        writer.Write(sumOfSquares);
    }

    public void Read(BinaryReader reader)
    {
        Count = reader.ReadInt32();
        Failures = reader.ReadInt32();
        sumOfWeights = reader.ReadDouble();
        sumOfSquares = reader.ReadDouble();
    }
}

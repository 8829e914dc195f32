namespace Reliability.Core.Dispatch;

/// <summary>What a resource may inject, from at most 0 to at least 0, and in <see cref="Mw"/> what it is asked to.</summary>
internal record struct Offer(int Resource, double LeastMw, double MostMw, double Rank)
{
    public double Mw { get; set; }
}

namespace Reliability.Core.Estimation.Search;

/// <summary>
/// Some components out and all the others in service. It stands for every state that has as many out in each
/// <see cref="ComponentPool"/>.
/// </summary>
/// <param name="Down">The components that are out, in the order that <see cref="StateSpace"/> gives them.</param>
/// <param name="Key">The sum of their <see cref="StateSpace.Keys"/>.</param>
/// <param name="LogProbability">The logarithm of the probability of all those states together.</param>
internal sealed record PooledState(int[] Down, ulong Key, double LogProbability)
{
    public double Probability => Math.Exp(LogProbability);

    public bool Equals(PooledState? other) => other is not null && Down.AsSpan().SequenceEqual(other.Down);

    public override int GetHashCode() => Key.GetHashCode();
}

namespace Reliability.Core.Work;

/// <summary>
/// Counts work in steps of roughly a nanosecond. Round sizes and the choice of method rest on this count and never on a
/// clock, so a study takes the same course on every machine.
/// </summary>
/// <remarks>What each step costs is stated in the classes beside this one, and nowhere else.</remarks>
internal sealed class WorkMeter
{
    public long Total { get; private set; }

    public void Add(long cost) => Total += cost;

    public void Reset() => Total = 0;
}

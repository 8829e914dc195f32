namespace Reliability.Core.Model;

/// <summary>
/// One or more hours in a row, with the first of the year counted as 0. What lies beyond a year's end has no effect.
/// </summary>
internal readonly record struct HourRange(int First, int Count)
{
    /// <summary>The hour after the last, which may not fit an int.</summary>
    public long End => (long)First + Count;

    public bool Contains(int hour) => hour >= First && hour - First < Count;
}

namespace Reliability.Core.Model;

/// <summary>At least one hour, with the first of the year counted as 0. What lies beyond a year's end has no effect.</summary>
internal readonly record struct HourRange(int First, int Count)
{
    public bool Contains(int hour) => hour >= First && hour - First < Count;
}

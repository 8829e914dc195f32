namespace Reliability.Core.Ways.Search;

/// <summary>The components that are down in one hour of one kind of year.</summary>
internal sealed record StateInHour(int Kind, int Hour, int[] Down);

using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>
/// One cause, such as a shared tower, that takes out several different branches at once, on top of their own outages.
/// </summary>
internal sealed record CommonMode(string Id, ImmutableArray<string> Branches, OutageModel Outage);

namespace Reliability;

/// <summary>A branch or a DC link, and the two buses that it joins.</summary>
/// <param name="Id">The id of the branch or link, as the input gives it.</param>
/// <param name="From">The id of the bus at which the branch or link begins.</param>
/// <param name="To">The id of the bus at which the branch or link ends.</param>
public sealed record Connection(string Id, string From, string To);

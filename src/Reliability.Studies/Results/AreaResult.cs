namespace Reliability;

/// <summary>The adequacy indices of one area, which loses load whenever any of its buses does.</summary>
/// <param name="Area">The name that the area's buses give it in the input.</param>
/// <param name="Indices">How often, how long and how much load is shed at the area's buses together.</param>
public sealed record AreaResult(string Area, AdequacyIndices Indices);

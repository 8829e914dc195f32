namespace Reliability.Core.Model;

/// <summary>A DC link of a <see cref="Grid"/>.</summary>
internal readonly record struct Link(string Id, int From, int To, double MinMw, double MaxMw);

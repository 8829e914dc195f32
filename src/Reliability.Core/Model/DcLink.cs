namespace Reliability.Core.Model;

/// <summary>A lossless, controllable transfer from one bus to another, between finite limits that include 0.</summary>
internal sealed record DcLink(string Id, string From, string To, double MinMw, double MaxMw)
{
    /// <summary>Null for a link that never fails.</summary>
    public OutageModel? Outage { get; init; }
}

namespace Reliability.Core.Dispatch;

/// <summary>What a time-limited resource or a store may inject in one dispatch.</summary>
/// <param name="Resource">Its number, with the stores after the time-limited resources.</param>
/// <param name="LeastMw">At most 0. A negative injection draws power.</param>
/// <param name="MostMw">At least 0.</param>
/// <param name="Rank">
/// Offers are listed from the lowest rank up. Each in turn injects the least that it can, so the highest is used first.
/// </param>
internal record struct Offer(int Resource, double LeastMw, double MostMw, double Rank)
{
    /// <summary>What the dispatch asks it to inject.</summary>
    public double Mw { get; set; }
}

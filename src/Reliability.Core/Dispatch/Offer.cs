namespace Reliability.Core.Dispatch;

/// <summary>What a time-limited resource or a store may inject in one dispatch.</summary>
/// <remarks>Each offer of a list in turn injects the least that it can, so the last is used first.</remarks>
/// <param name="Resource">Its number, with the stores after the time-limited resources.</param>
/// <param name="LeastMw">At most 0. A negative injection draws power.</param>
/// <param name="MostMw">At least 0.</param>
internal record struct Offer(int Resource, double LeastMw, double MostMw)
{
    /// <summary>What the dispatch asks it to inject.</summary>
    public double Mw { get; set; }
}

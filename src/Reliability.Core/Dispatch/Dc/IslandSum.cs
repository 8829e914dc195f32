namespace Reliability.Core.Dispatch.Dc;

/// <summary>One island's totals in one hour.</summary>
/// <param name="LoadMw">Its load.</param>
/// <param name="SupplyMw">The most that its buses can supply.</param>
/// <param name="HasHelp">Whether a link or a resource can add to it or draw from it.</param>
internal record struct IslandSum(double LoadMw, double SupplyMw, bool HasHelp)
{
    /// <summary>Whether nothing can supply it.</summary>
    public readonly bool IsDark => SupplyMw < SystemState.TraceMw && !HasHelp;

    public readonly bool IsShort => LoadMw > SupplyMw;

    /// <summary>Whether there is anything to dispatch in it.</summary>
    public readonly bool HasChoices => HasHelp || (!IsDark && LoadMw > 0);
}

using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>A unit that can be committed and dispatched.</summary>
/// <remarks>Its <c>Outage</c> says how often it trips while it runs, and is null if it never does.</remarks>
internal sealed record OperatingUnit(string Id, double MinMw, double MaxMw, double RampMwPerMinute, OutageModel? Outage)
{
    /// <summary>It may be null only in a dispatch that the user gives.</summary>
    public CostCurve? Cost { get; init; }

    /// <summary>What it can add to an output within so many minutes.</summary>
    public double ResponseMw(double outputMw, double minutes) =>
        Math.Clamp(MaxMw - outputMw, 0, RampMwPerMinute * minutes);
}

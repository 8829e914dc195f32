namespace Reliability.Core.Model;

/// <summary>
/// What is known of how a unit is run. Only a study of operating risk reads it, and that study reports any part that it
/// needs and does not find.
/// </summary>
internal sealed record OperatingData
{
    /// <summary>Units are committed from the lowest number up.</summary>
    public int? Priority { get; init; }

    /// <summary>The least that the unit gives while it runs, from 0 to its capacity.</summary>
    public double MinMw { get; init; }

    /// <summary>At least 0.</summary>
    public double? RampMwPerMinute { get; init; }

    /// <summary>Its failure rate while it runs, at least 0; null if that of its outage model holds.</summary>
    public double? TripsPerYear { get; init; }

    public CostCurve? Cost { get; init; }

    /// <summary>
    /// Its output, within its limits, in a dispatch that the user states; null if it does not run in that dispatch.
    /// </summary>
    public double? OutputMw { get; init; }

    /// <summary>The data of a unit so many times as large.</summary>
    public OperatingData Scaled(double factor) =>
        this with
        {
            MinMw = MinMw * factor,
            RampMwPerMinute = RampMwPerMinute * factor,
            Cost = Cost?.Scaled(factor),
            OutputMw = OutputMw * factor,
        };
}

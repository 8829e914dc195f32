namespace Reliability.Core.Model;

/// <summary>What is known of how a unit is run. Only a study of operating risk reads it, and says which parts it lacks.</summary>
internal sealed record OperatingData
{
    /// <summary>Units are committed from the lowest up.</summary>
    public int? Priority { get; init; }

    /// <summary>The least that it gives while it runs, from 0 to its capacity.</summary>
    public double MinMw { get; init; }

    /// <summary>At least 0.</summary>
    public double? RampMwPerMinute { get; init; }

    /// <summary>Its failure rate while it runs, at least 0; null if that of its outage model holds.</summary>
    public double? TripsPerYear { get; init; }

    public CostCurve? Cost { get; init; }

    /// <summary>What it gives in a dispatch that the user states, within its limits; null if it does not run in that.</summary>
    public double? OutputMw { get; init; }

    /// <summary>For a unit so many times as large, with the same cost of each MWh at the same share of its capacity.</summary>
    public OperatingData Scaled(double factor) =>
        this with
        {
            MinMw = MinMw * factor,
            RampMwPerMinute = RampMwPerMinute * factor,
            Cost = Cost is null ? null : new(Cost.PerHour * factor, Cost.PerMwh, Cost.PerMw2Hour / factor),
            OutputMw = OutputMw * factor,
        };
}

/// <summary>The cost of an hour at P MW is A + B P + C P², where C is at least 0.</summary>
internal sealed record CostCurve(double PerHour, double PerMwh, double PerMw2Hour)
{
    public double At(double mw) => PerHour + (PerMwh + PerMw2Hour * mw) * mw;

    public double IncrementalAt(double mw) => PerMwh + 2 * PerMw2Hour * mw;
}

/// <summary>The load that is expected in an hour, above 0, and the output of the units that follow a series at its start, if that is known.</summary>
internal sealed record ForecastHour(int Hour, double LoadMw, double? WindMw);

namespace Reliability;

/// <summary>When and why load is lost, and how bad that is. The nullable parts are there only if the study asks to diagnose.</summary>
public sealed record Diagnosis
{
    /// <summary>EENS in millionths of the energy demanded.</summary>
    public required Estimate NormalisedEensPpm { get; init; }

    /// <summary>EENS times the value of lost load; null if the study gives none.</summary>
    public Estimate? CostPerYear { get; init; }

    /// <summary>From January on, named 1 to 12. They add up to the system's indices, as do the hours and the causes.</summary>
    public required IReadOnlyList<RiskPart> ByMonth { get; init; }

    /// <summary>By the hour of the day at which each begins, named 0 to 23.</summary>
    public required IReadOnlyList<RiskPart> ByHour { get; init; }

    /// <summary>The EENS of each month, by hour of the day.</summary>
    public required IReadOnlyList<IReadOnlyList<Estimate>> EensByMonthAndHour { get; init; }

    /// <summary>Named generation (a copper plate sheds as much), transmission (it sheds nothing) and both.</summary>
    public required IReadOnlyList<RiskPart> ByCause { get; init; }

    /// <summary>The smallest sets of outages behind most EENS, worst first. Each loss counts for one set.</summary>
    public IReadOnlyList<OutageSet>? OutageSets { get; init; }

    /// <summary>The branches whose ratings hold back supply in the most EENS, worst first. One loss may count for several.</summary>
    public IReadOnlyList<RiskPart>? BindingBranches { get; init; }

    public Severity? Severity { get; init; }

    public WellBeing? WellBeing { get; init; }
}

/// <summary>A part of the system's risk.</summary>
public sealed record RiskPart(string Name, Estimate LoleHoursPerYear, Estimate EensMwhPerYear);

/// <summary>Outages that shed load together, and would shed half as much or less without any one of them. With none, load is shed with nothing out.</summary>
public sealed record OutageSet(IReadOnlyList<string> Out, Estimate LoleHoursPerYear, Estimate EensMwhPerYear);

/// <summary>What whole years at the true failure rates look like.</summary>
public sealed record Severity
{
    /// <summary>The years behind these figures, which may not be those of the indices.</summary>
    public required int Years { get; init; }

    /// <summary>The days with any loss. One day in ten years is 0.1.</summary>
    public required Estimate LossDaysPerYear { get; init; }

    public required Distribution HoursPerYear { get; init; }

    public required Distribution EnergyMwhPerYear { get; init; }

    /// <summary>Null if there was no event, as is the depth.</summary>
    public Distribution? EventHours { get; init; }

    /// <summary>The most that each event sheds at one time.</summary>
    public Distribution? EventDepthMw { get; init; }

    /// <summary>The yearly cost by the study's damage function; null if it has none.</summary>
    public Distribution? DamagePerYear { get; init; }
}

/// <summary>The spread of a quantity over years or events.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="P95">What 5 % of them exceed.</param>
/// <param name="P99">What 1 % of them exceed.</param>
/// <param name="Cvar95">The mean of the worst 5 %.</param>
/// <param name="Exceedance">Points of its tail, from the least value up.</param>
public sealed record Distribution(
    Estimate Mean,
    Estimate P95,
    Estimate P99,
    Estimate Cvar95,
    IReadOnlyList<ExceedancePoint> Exceedance
);

/// <summary>The chance that a quantity is at least a value.</summary>
public sealed record ExceedancePoint(double Value, double Probability);

/// <summary>Shares of the time: load is served and would be after any one more outage; it is served but would not be; it is shed.</summary>
public sealed record WellBeing(Estimate Healthy, Estimate Marginal, Estimate AtRisk);

namespace Reliability;

/// <summary>What an adequacy study found.</summary>
public sealed record StudyResult : AnyResult
{
    /// <summary>The method that ran: never <see cref="Method.Auto"/>.</summary>
    public required Method Method { get; init; }

    /// <summary>Whether the exact copper-plate indices served as a control variate.</summary>
    public required bool ControlVariate { get; init; }

    /// <summary>Whether importance sampling was by windows, of which about one for each day makes a year.</summary>
    public bool Windows { get; init; }

    /// <summary>Why <see cref="Method.Auto"/> chose this method; null if the study named it.</summary>
    public string? MethodReason { get; init; }

    /// <summary>Whether the target COV was met, on enough years and events to trust the errors.</summary>
    public required bool Converged { get; init; }

    /// <summary>True if the state filter skipped states, so that every index but LOLD is a lower bound; otherwise null.</summary>
    public bool? LowerBound { get; init; }

    /// <summary>Null if the run was not cut short.</summary>
    public StopCause? StoppedBy { get; init; }

    /// <summary>The simulated years behind the figures; 0 for an exact result.</summary>
    public required int Years { get; init; }

    public required double HoursPerYear { get; init; }

    /// <summary>Set by a search for it that found an answer, as are the next three.</summary>
    public CapacityValue? ElccMw { get; init; }

    public CapacityValue? EfcMw { get; init; }

    public CapacityValue? PeakLoadMw { get; init; }

    public CapacityValue? FirmMw { get; init; }

    /// <summary>Null unless the study is a search.</summary>
    public CapacitySearch? Search { get; init; }

    /// <summary>A row for each scenario of a sweep; null for any other study. The rest of the result is the first scenario's.</summary>
    public IReadOnlyList<SweepRow>? Sweep { get; init; }

    /// <summary>In a search, those of the system that sets the target, or that just meets the criterion.</summary>
    public required AdequacyIndices Indices { get; init; }

    /// <summary>One for each of the study's criteria.</summary>
    public IReadOnlyList<Verdict> Criteria { get; init; } = [];

    /// <summary>Every bus, in the order of the input.</summary>
    public required IReadOnlyList<BusResult> Buses { get; init; }

    /// <summary>Every area that a bus names, in order of name.</summary>
    public IReadOnlyList<AreaResult> Areas { get; init; } = [];

    /// <summary>For a study with load tiers, each tier of all the buses together, from the first to be shed.</summary>
    public IReadOnlyList<TierResult>? Tiers { get; init; }

    public Diagnosis? Diagnosis { get; init; }

    /// <summary>If the study asks for them: every component, by its derivative of EPNS by unavailability, the largest first.</summary>
    public IReadOnlyList<Sensitivity>? Sensitivities { get; init; }

    /// <summary>Likewise every load bus.</summary>
    public IReadOnlyList<LoadSensitivity>? LoadSensitivities { get; init; }

    /// <summary>Likewise every emission cap, the one whose next 1 % is worth most first.</summary>
    public IReadOnlyList<CapSensitivity>? CapSensitivities { get; init; }

    /// <summary>If the study asks for it.</summary>
    public CurtailmentResult? Curtailment { get; init; }

    /// <summary>For an AC network model.</summary>
    public AcResult? Ac { get; init; }

    public SystemSummary? System { get; init; }

    /// <summary>Null for an exact result.</summary>
    public IReadOnlyList<ConvergencePoint>? Convergence { get; init; }

    /// <summary>Null for an exact result.</summary>
    public SamplingDiagnostics? Diagnostics { get; init; }

    /// <summary>The answer of a search, whichever its measure; null if there is none.</summary>
    internal CapacityValue? Capacity => ElccMw ?? EfcMw ?? PeakLoadMw ?? FirmMw;
}

/// <summary>The indices of one bus.</summary>
public sealed record BusResult(string Bus, AdequacyIndices Indices)
{
    public double PeakLoadMw { get; init; }

    public double CapacityMw { get; init; }
}

/// <summary>The indices of one share of every bus's load.</summary>
public sealed record TierResult(double Share, AdequacyIndices Indices);

/// <summary>The indices of one area, which loses load whenever any of its buses does.</summary>
public sealed record AreaResult(string Area, AdequacyIndices Indices);

/// <summary>Figures by which to judge whether the sample supports the estimates.</summary>
public sealed record SamplingDiagnostics
{
    /// <summary>The simulated years in which load was shed.</summary>
    public required int YearsWithLoss { get; init; }

    /// <summary>The time average of the likelihood ratio, which should be near 1.</summary>
    public required double MeanWeight { get; init; }

    /// <summary>The number of equal years that would give the sampled EENS, or with a control variate its increment: (sum of years)² / (sum of squared years).</summary>
    public required double EffectiveSampleSize { get; init; }

    /// <summary>The share of the sampled EENS that comes from the worst single year.</summary>
    public required double LargestYearShare { get; init; }
}

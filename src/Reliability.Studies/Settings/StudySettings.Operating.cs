namespace Reliability;

// The settings of a study of operating risk.
public sealed partial record StudySettings
{
    /// <summary>The load of the whole system in MW. By default, each hour of the study's forecast.</summary>
    public double? Load { get; init; }

    /// <summary>How long it takes to bring in another unit; by default 1.</summary>
    public double? LeadHours { get; init; }

    /// <summary>How soon lost output must be replaced; by default 10.</summary>
    public double? ResponseMinutes { get; init; }

    /// <summary>By default by risk.</summary>
    public Commitment? Commitment { get; init; }

    /// <summary>What the unit commitment risk must be under; by default 0.001.</summary>
    public double? CommitmentRisk { get; init; }

    /// <summary>Commits exactly this many units, in place of a rule.</summary>
    public int? Units { get; init; }

    /// <summary>By default economic, or risk-limited if there is a <see cref="CgrrLimit"/>.</summary>
    public Dispatch? Dispatch { get; init; }

    /// <summary>The most that the CGRR may be. Where one is needed, by default that of past practice.</summary>
    public double? CgrrLimit { get; init; }

    /// <summary>Whether to find the CGRR that the N-1 rule gives over the whole range of load too.</summary>
    public bool? PastPractice { get; init; }

    /// <summary>The MW at which past practice is read; by default the mean of the load series.</summary>
    public double? AverageLoad { get; init; }

    /// <summary>By default a failure.</summary>
    public Tie? Tie { get; init; }

    /// <summary>By default linear.</summary>
    public ReplacementRate? ReplacementRate { get; init; }

    public double? RampScale { get; init; }

    /// <summary>A required response in MW, whose risk is wanted too.</summary>
    public double? PickUp { get; init; }

    /// <summary>Whether to find the security function too.</summary>
    public bool? Security { get; init; }

    /// <summary>The most outages at once that it tests; by default as many as matter and counted work allows.</summary>
    public int? MaxOrder { get; init; }

    /// <summary>Whether to check the CGRR by simulation too.</summary>
    public bool? Simulate { get; init; }

    /// <summary>Whether its survivors have the whole response time again after each loss that they cover.</summary>
    public bool? ReRamping { get; init; }

    /// <summary>The present MW of the units that follow a series. It wins over the forecast's.</summary>
    public double? Wind { get; init; }

    /// <summary>The probabilities of even drops from none to all, with commas between them. By default they are estimated from the series.</summary>
    public string? WindDrops { get; init; }

    /// <summary>How many even drops to reduce those to; by default as many as are given, or as Sturges' rule gives.</summary>
    public int? WindStates { get; init; }

    /// <summary>By default the net load.</summary>
    public CommitFor? CommitFor { get; init; }
}

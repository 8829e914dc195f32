using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>Everything about a run that is not the power system itself.</summary>
public sealed record StudySettings
{
    // A result lists the settings in this order. Those of operating risk come first.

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

    // The settings of every kind of study.

    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public StudyKind Kind { get; init; }

    public Method Method { get; init; } = Method.Auto;

    public NetworkModel Network { get; init; } = NetworkModel.Dc;

    public long Seed { get; init; } = 1;

    /// <summary>The run stops when the standard errors of LOLE, EENS and LOLF are all under this share of their values.</summary>
    public double Cov { get; init; } = 0.02;

    /// <summary>Simulates exactly this many years, whatever <see cref="Cov"/> and <see cref="MaxYears"/> say.</summary>
    public int? Years { get; init; }

    public int MaxYears { get; init; } = 1_000_000;

    /// <summary>The seconds after which the run gives its best estimate so far. A run that this stops cannot be repeated exactly.</summary>
    public double? MaxTime { get; init; }

    public double LoadScale { get; init; } = 1;

    public double CapacityScale { get; init; } = 1;

    public double RatingScale { get; init; } = 1;

    /// <summary>Multiplies each generating unit's unavailability and keeps its repair time.</summary>
    public double OutageScale { get; init; } = 1;

    public BranchRating Rating { get; init; }

    /// <summary>For an AC network, in per unit: replaces every bus's own limit, as does the next.</summary>
    public double? MinVoltage { get; init; }

    public double? MaxVoltage { get; init; }

    public LoadShape LoadShape { get; init; }

    /// <summary>The standard deviation of the load forecast, as a share of it. Each year draws one of seven steps.</summary>
    public double LoadUncertainty { get; init; }

    /// <summary>Shares of every bus's load, from the first to be shed to the last, with commas between them.</summary>
    public string? LoadTiers { get; init; }

    /// <summary>Whether state sampling is tilted by cross-entropy, as it is by default.</summary>
    public bool? CrossEntropy { get; init; }

    /// <summary>Whether to find the outage sets, the binding branches, the distributions and the well-being too.</summary>
    public bool? Diagnose { get; init; }

    public bool? Sensitivities { get; init; }

    /// <summary>The cost of each MWh not supplied.</summary>
    public double? ValueOfLostLoad { get; init; }

    /// <summary>The cost of each MW interrupted, by the length of the event: HOURS:COST points with commas between them.</summary>
    public string? DamageFunction { get; init; }

    /// <summary>Whether to find how much wind is curtailed too.</summary>
    public bool? Curtailment { get; init; }

    /// <summary>The ids of the units whose curtailment counts, with commas between them. By default, all that follow a series.</summary>
    public string? Curtailable { get; init; }

    /// <summary>The ids of the units that must together give <see cref="MustRunMw"/>, with commas between them.</summary>
    public string? MustRun { get; init; }

    public double? MustRunMw { get; init; }

    /// <summary>Time-limited resources to add: BUS:MW:HOURS a day, with commas between several.</summary>
    public string? TimeLimited { get; init; }

    /// <summary>Whether those are used in one block a day.</summary>
    public bool? Continuous { get; init; }

    /// <summary>Stores to add, which start full and have a round trip of 85 %: BUS:MW:HOURS, with commas between several.</summary>
    public string? Battery { get; init; }

    /// <summary>Units to add that never fail: BUS:MW, with commas between several.</summary>
    public string? Firm { get; init; }

    /// <summary>Replaces the MW of everything that is added, for a sweep to vary.</summary>
    public double? AddedMw { get; init; }

    /// <summary>Replaces the hours of everything that is added, for a sweep to vary.</summary>
    public double? AddedHours { get; init; }

    /// <summary>The ids of equipment to leave out, with commas between them.</summary>
    public string? Without { get; init; }

    /// <summary>Whether to simulate plain years that evaluate only the failing states that a search found. The indices are then lower bounds.</summary>
    public bool? StateFilter { get; init; }

    /// <summary>By default in order of probability.</summary>
    public StateSearch? StateSearch { get; init; }

    /// <summary>The most states that a search evaluates. By default 50,000, or fewer if each takes much work.</summary>
    public int? MaxStates { get; init; }

    /// <summary>How many critical states each ranking lists; by default 10.</summary>
    public int? Top { get; init; }

    /// <summary>What to search for; null for the adequacy indices alone.</summary>
    public Measure? Measure { get; init; }

    /// <summary>The ids of the system's own equipment to value along with what is added, with commas between them.</summary>
    public string? Resources { get; init; }

    /// <summary>By default LOLE.</summary>
    public Metric? Metric { get; init; }

    /// <summary>By default uniform, except in a search for the peak load.</summary>
    public Growth? Growth { get; init; }

    /// <summary>A search stops when its 95 % interval reaches no further than this on each side.</summary>
    public double? ToleranceMw { get; init; }

    /// <summary>Null for one thread a core. It changes no figure, so a result does not record it.</summary>
    [JsonIgnore]
    public int? Threads { get; init; }
}

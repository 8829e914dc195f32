using System.Text.Json.Serialization;
using Reliability.Core.Dispatch.Ac;

namespace Reliability;

/// <summary>Everything about a run that is not the power system itself.</summary>
public sealed partial record StudySettings
{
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

    /// <summary>Null unless the network model is an AC one.</summary>
    internal AcModel? AcModel =>
        Network switch
        {
            NetworkModel.Ac => Core.Dispatch.Ac.AcModel.Full,
            NetworkModel.LinearAc => Core.Dispatch.Ac.AcModel.Linearised,
            _ => null,
        };
}

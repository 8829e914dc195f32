using System.Text.Json.Serialization;

namespace Reliability;

/// <summary>
/// Everything about a study that is not the power system itself. Each property is the setting of the same name in a
/// study file, and one that is left null has its default.
/// </summary>
public sealed record StudySettings
{
    // A result lists the settings in this order. Those of operating risk come first.

    /// <summary>
    /// For operating risk: the load of the whole system, in MW. By default each hour of the study's forecast is
    /// scheduled, or a given dispatch serves the sum of its outputs and the wind.
    /// </summary>
    public double? Load { get; init; }

    /// <summary>
    /// For operating risk: the lead time, which is how many hours it takes to bring in another unit. The default is 1,
    /// and the most is 168.
    /// </summary>
    public double? LeadHours { get; init; }

    /// <summary>
    /// For operating risk: the response time, which is how many minutes the other units have to replace lost output.
    /// The default is 10.
    /// </summary>
    public double? ResponseMinutes { get; init; }

    /// <summary>
    /// For operating risk: the rule that decides how many units are committed. By default they are committed by risk.
    /// If no number of units meets the rule, all are committed, with a warning.
    /// </summary>
    public Commitment? Commitment { get; init; }

    /// <summary>
    /// For operating risk: the probability that the unit commitment risk must be under, when units are committed by
    /// risk. The default is 0.001.
    /// </summary>
    public double? CommitmentRisk { get; init; }

    /// <summary>
    /// For operating risk: commits exactly this many units of the priority order. By default the rule in
    /// <see cref="Commitment"/> decides how many.
    /// </summary>
    public int? Units { get; init; }

    /// <summary>
    /// For operating risk: how the committed units share the load. The default is economic, or risk-limited if there is
    /// a <see cref="CgrrLimit"/>.
    /// </summary>
    public Dispatch? Dispatch { get; init; }

    /// <summary>
    /// For operating risk: the most that the committed generators' response risk (CGRR) may be, as a probability.
    /// Giving one makes the default dispatch risk-limited. Where a limit is needed and none is given, it is the CGRR of
    /// past practice.
    /// </summary>
    public double? CgrrLimit { get; init; }

    /// <summary>
    /// For operating risk: whether to list past practice over the whole range of the load series. Past practice is the
    /// committed generators' response risk (CGRR) under the N-1 rule and economic dispatch. The default is false.
    /// </summary>
    public bool? PastPractice { get; init; }

    /// <summary>
    /// For operating risk: the load, in MW, at which the response risk of past practice is read. The default is the
    /// mean of the load series.
    /// </summary>
    public double? AverageLoad { get; init; }

    /// <summary>
    /// For operating risk: whether a loss that takes exactly the whole margin is a failure or a success. The default is
    /// a failure.
    /// </summary>
    public Tie? Tie { get; init; }

    /// <summary>
    /// For operating risk: the formula that turns a failure rate into the chance of a trip within some time. The
    /// default is linear, which is the rate times the time.
    /// </summary>
    public ReplacementRate? ReplacementRate { get; init; }

    /// <summary>For operating risk: a factor on every unit's ramp rate. The default is 1.</summary>
    public double? RampScale { get; init; }

    /// <summary>
    /// For operating risk: a required response, in MW. The result then gives the chance that trips within the response
    /// time leave no more response than this. By default there is none.
    /// </summary>
    public double? PickUp { get; init; }

    /// <summary>
    /// For operating risk: whether to find the security function too. That is the chance that outages of units and of
    /// the network within the lead time leave a load that no dispatch can serve. The default is false.
    /// </summary>
    public bool? Security { get; init; }

    /// <summary>
    /// For operating risk: the most outages at once that the security function tests. By default it goes on until the
    /// rest could add under 0.1 % to the risk, or the next order is too much work. It needs <see cref="Security"/>.
    /// </summary>
    public int? MaxOrder { get; init; }

    /// <summary>
    /// For operating risk: whether to check the committed generators' response risk (CGRR) by a simulation too. The
    /// default is false.
    /// </summary>
    public bool? Simulate { get; init; }

    /// <summary>
    /// For operating risk: whether, in the simulation, the surviving units have the whole response time again after
    /// each loss that they cover. The default is false. It needs <see cref="Simulate"/>.
    /// </summary>
    public bool? ReRamping { get; init; }

    /// <summary>
    /// For operating risk: the present output, in MW, of all the units that follow a series. It takes the place of the
    /// forecast's wind, which is the default. With neither there is no wind.
    /// </summary>
    public double? Wind { get; init; }

    /// <summary>
    /// For operating risk: the probabilities of evenly spaced drops of the wind within the lead time, from no drop to
    /// the loss of all, such as "0.85,0.14,0.01". They must add up to 1. By default they are estimated from the series.
    /// </summary>
    public string? WindDrops { get; init; }

    /// <summary>
    /// For operating risk: how many evenly spaced states, from 2 to 1,001, stand for the drops of the wind. By default
    /// there are as many as <see cref="WindDrops"/> lists, or else as many as Sturges' rule gives for the length of the
    /// series.
    /// </summary>
    public int? WindStates { get; init; }

    /// <summary>
    /// For operating risk: whether units are committed for the load less the wind, or for the whole load. The default
    /// is the load less the wind.
    /// </summary>
    public CommitFor? CommitFor { get; init; }

    // The settings of every kind of study.

    /// <summary>
    /// The question that the study asks, which also decides the type of its result. The default is adequacy.
    /// </summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingDefault)]
    public StudyKind Kind { get; init; }

    /// <summary>
    /// How the adequacy indices are estimated. The default is auto, which picks the method that needs the least work.
    /// </summary>
    public Method Method { get; init; } = Method.Auto;

    /// <summary>
    /// How the network is modelled: as a copper plate, or by a DC or an AC power flow. The default is DC.
    /// </summary>
    public NetworkModel Network { get; init; } = NetworkModel.Dc;

    /// <summary>
    /// The seed of the random numbers, which may be any 64-bit integer. The same study and seed give the same figures.
    /// The default is 1.
    /// </summary>
    public long Seed { get; init; } = 1;

    /// <summary>
    /// The target coefficient of variation. A simulation stops when the standard errors of LOLE, EENS and LOLF are all
    /// under this share of their values. The default is 0.02, which is 2 %.
    /// </summary>
    public double Cov { get; init; } = 0.02;

    /// <summary>
    /// Simulates exactly this many years, whatever <see cref="Cov"/> and <see cref="MaxYears"/> say. By default a
    /// simulation goes on until it meets its target.
    /// </summary>
    public int? Years { get; init; }

    /// <summary>
    /// The most years that a simulation may take. It stops there whether or not it has converged. The default is
    /// 1,000,000.
    /// </summary>
    public int MaxYears { get; init; } = 1_000_000;

    /// <summary>
    /// The time limit in seconds, after which the run gives its best estimate so far. A run that this stops cannot be
    /// repeated exactly. By default there is no limit.
    /// </summary>
    public double? MaxTime { get; init; }

    /// <summary>A factor on every load, reactive load included. The default is 1.</summary>
    public double LoadScale { get; init; } = 1;

    /// <summary>
    /// A factor on every generating unit's capacity and reactive limits. It does not apply to stores, to time-limited
    /// resources, or to what the settings add. The default is 1.
    /// </summary>
    public double CapacityScale { get; init; } = 1;

    /// <summary>A factor on every branch's rating. The default is 1.</summary>
    public double RatingScale { get; init; } = 1;

    /// <summary>
    /// A factor on each generating unit's unavailability, which must stay under 1. Repair times are kept. In a study of
    /// operating risk it multiplies each unit's trip rate. The default is 1.
    /// </summary>
    public double OutageScale { get; init; } = 1;

    /// <summary>Which of each branch's ratings limits its flow. The default is the continuous rating.</summary>
    public BranchRating Rating { get; init; }

    /// <summary>
    /// For an AC network: the lowest voltage allowed at every bus, from 0.1 to 2 per unit. By default each bus has its
    /// own limit.
    /// </summary>
    public double? MinVoltage { get; init; }

    /// <summary>
    /// For an AC network: the highest voltage allowed at every bus, from 0.1 to 2 per unit. By default each bus has its
    /// own limit.
    /// </summary>
    public double? MaxVoltage { get; init; }

    /// <summary>
    /// Whether loads follow their hourly series, or stay all year at those of the peak hour. The default is hourly.
    /// </summary>
    public LoadShape LoadShape { get; init; }

    /// <summary>
    /// The standard deviation of the load forecast, as a share of it, from 0 to 0.3. Each simulated year draws one of
    /// seven steps, from three deviations below the forecast to three above. The default is 0.
    /// </summary>
    public double LoadUncertainty { get; init; }

    /// <summary>
    /// Splits every bus's load into two to nine shares that add up to 1, from the first to be shed to the last, such as
    /// "0.25,0.25,0.5". The result then has the indices of each tier. By default loads are not split.
    /// </summary>
    public string? LoadTiers { get; init; }

    /// <summary>
    /// Whether the method state-sampling draws outages more often than they truly occur and weights them back, as
    /// trained by cross-entropy. The default is true. With any other method it must be left null.
    /// </summary>
    public bool? CrossEntropy { get; init; }

    /// <summary>
    /// Whether to find also the sets of outages behind the loss, the branches whose ratings bind, the spread over years
    /// and events, and the well-being. The default is false.
    /// </summary>
    public bool? Diagnose { get; init; }

    /// <summary>
    /// Whether to find also the derivatives of the indices by each component's data, each bus's load and each emission
    /// cap. The default is false. A system with stores or time-limited resources is refused.
    /// </summary>
    public bool? Sensitivities { get; init; }

    /// <summary>
    /// The cost of each MWh that is not supplied, in any currency. The diagnosis then gives the yearly cost of the
    /// loss. By default there is none.
    /// </summary>
    public double? ValueOfLostLoad { get; init; }

    /// <summary>
    /// The cost of each MW that is interrupted, by the length of the event, as HOURS:COST points such as
    /// "1:4000,4:12000". Straight lines join them, from the origin, and go on past the last. It needs
    /// <see cref="Diagnose"/>. By default there is none.
    /// </summary>
    public string? DamageFunction { get; init; }

    /// <summary>
    /// Whether to find also how much wind is curtailed, and why. It needs a DC network or a copper plate, and no
    /// <see cref="Measure"/>. The default is false.
    /// </summary>
    public bool? Curtailment { get; init; }

    /// <summary>
    /// For a study of curtailment: the ids of the units whose curtailment counts, with commas between them. The default
    /// is every unit that follows a series.
    /// </summary>
    public string? Curtailable { get; init; }

    /// <summary>
    /// For a study of curtailment: the ids of the units that must together give at least <see cref="MustRunMw"/>, with
    /// commas between them. By default no unit must run.
    /// </summary>
    public string? MustRun { get; init; }

    /// <summary>
    /// For a study of curtailment: the least MW that the units in <see cref="MustRun"/> must give together, such as for
    /// inertia. Give both settings or, as by default, neither.
    /// </summary>
    public double? MustRunMw { get; init; }

    /// <summary>
    /// Adds resources that never fail and can run for so many hours a day. Each is BUS:MW:HOURS, such as "13:400:8",
    /// with commas between several. By default none is added.
    /// </summary>
    public string? TimeLimited { get; init; }

    /// <summary>
    /// Whether each resource that <see cref="TimeLimited"/> adds is used in one block a day, which starts with the
    /// day's first call. The default is false, and then only the time in use counts.
    /// </summary>
    public bool? Continuous { get; init; }

    /// <summary>
    /// Adds stores that never fail, start each year full and have a round-trip efficiency of 85 %. Each is
    /// BUS:MW:HOURS, such as "13:200:4" for 200 MW and 800 MWh, with commas between several. By default none is added.
    /// </summary>
    public string? Battery { get; init; }

    /// <summary>
    /// Adds generating units that never fail. Each is BUS:MW, such as "18:600", with commas between several. By default
    /// none is added.
    /// </summary>
    public string? Firm { get; init; }

    /// <summary>
    /// Replaces the MW of each resource that <see cref="TimeLimited"/>, <see cref="Battery"/> and <see cref="Firm"/>
    /// add, so that a sweep can vary it. By default each keeps its own.
    /// </summary>
    public double? AddedMw { get; init; }

    /// <summary>
    /// Replaces the hours of each resource that <see cref="TimeLimited"/> and <see cref="Battery"/> add, so that a
    /// sweep can vary them. By default each keeps its own.
    /// </summary>
    public double? AddedHours { get; init; }

    /// <summary>
    /// The ids of the units, branches, links, stores and time-limited resources to leave out of the system, with commas
    /// between them. By default nothing is left out.
    /// </summary>
    public string? Without { get; init; }

    /// <summary>
    /// Whether to search for failing outage states first, and then simulate plain years in which every other state
    /// counts as served. All the indices but LOLD are then lower bounds. The default is false.
    /// </summary>
    public bool? StateFilter { get; init; }

    /// <summary>
    /// For critical states and the state filter: how the outage states to evaluate are chosen. By default they are
    /// taken in order, from the most probable down.
    /// </summary>
    public StateSearch? StateSearch { get; init; }

    /// <summary>
    /// For critical states and the state filter: the most distinct outage states to evaluate, up to 5,000,000. The
    /// default is what about 20 seconds of one core's work buys, from 200 to 50,000.
    /// </summary>
    public int? MaxStates { get; init; }

    /// <summary>
    /// For critical states: how many states each of the three rankings lists, up to 10,000. The default is 10.
    /// </summary>
    public int? Top { get; init; }

    /// <summary>
    /// Makes an adequacy study search for a figure in MW: the ELCC or EFC of some resources, or the peak load or firm
    /// capacity that just meets a criterion. By default there is no search, and the study gives the indices alone.
    /// </summary>
    public Measure? Measure { get; init; }

    /// <summary>
    /// For the measures ELCC and EFC: the ids of the system's own equipment to value, with commas between them. It is
    /// valued together with whatever the settings add. By default only what they add is valued.
    /// </summary>
    public string? Resources { get; init; }

    /// <summary>
    /// For a search: the index to hold at its target. The default is LOLE, but a search against a criterion holds EENS
    /// if the study limits EENS and not LOLE.
    /// </summary>
    public Metric? Metric { get; init; }

    /// <summary>
    /// For a search: how load is added. The default is the same MW in every hour, but a search for the peak load scales
    /// all hours in proportion.
    /// </summary>
    public Growth? Growth { get; init; }

    /// <summary>
    /// For a search: the half-width, in MW, that the answer's 95 % interval must come within. The default is 1 % of the
    /// answer, but at least 0.05 % of the peak load and at most 5 % of the nameplate that is valued. Against a
    /// criterion it is 0.1 % of the peak load.
    /// </summary>
    public double? ToleranceMw { get; init; }

    /// <summary>
    /// How many threads to run on. The default is one for each core. It changes no figure, so result.json does not
    /// record it.
    /// </summary>
    [JsonIgnore]
    public int? Threads { get; init; }
}

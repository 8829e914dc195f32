using Reliability.Studies.Results;

namespace Reliability;

/// <summary>
/// What an adequacy study found: the indices of the system and of its parts, and whatever else its settings asked for.
/// </summary>
public sealed record StudyResult : AnyResult
{
    /// <summary>
    /// The method that estimated the indices. It is never <see cref="Method.Auto"/>, but the method which that chose.
    /// </summary>
    public required Method Method { get; init; }

    /// <summary>
    /// Whether the exact indices of a copper plate served as a control variate, so that only the difference from them
    /// was simulated.
    /// </summary>
    public required bool ControlVariate { get; init; }

    /// <summary>
    /// Whether importance sampling drew single days, which are called windows, in place of whole years. A fixed
    /// number of windows then counts as a year.
    /// </summary>
    public bool Windows { get; init; }

    /// <summary>
    /// Why <see cref="Method.Auto"/> chose the method that ran, in words. It is null if the study named the method.
    /// </summary>
    public string? MethodReason { get; init; }

    /// <summary>
    /// Whether the indices are exact, or met the target COV on enough years and events to trust their errors. A search
    /// must also have met its tolerance, and in a sweep every scenario must have converged.
    /// </summary>
    public required bool Converged { get; init; }

    /// <summary>
    /// True if the state filter skipped states, so that every index but LOLD is a lower bound. It is null otherwise.
    /// </summary>
    public bool? LowerBound { get; init; }

    /// <summary>
    /// What cut the run short: the user, the time limit or the cap on years. It is null if nothing did.
    /// </summary>
    public StopCause? StoppedBy { get; init; }

    /// <summary>How many simulated years stand behind the indices. It is 0 for an exact result.</summary>
    public required int Years { get; init; }

    /// <summary>
    /// The length in hours of the year that the indices refer to, which is that of the study's series. Where weather
    /// years differ in length, it is their mean.
    /// </summary>
    public required double HoursPerYear { get; init; }

    /// <summary>
    /// The effective load-carrying capability (ELCC), in MW: the load that can be added with the valued resources in
    /// the system, for the same risk as without them. It is null unless a search for it found an answer.
    /// </summary>
    public CapacityValue? ElccMw { get; init; }

    /// <summary>
    /// The equivalent firm capacity (EFC), in MW: the capacity that never fails and gives the same risk as the valued
    /// resources. It is null unless a search for it found an answer.
    /// </summary>
    public CapacityValue? EfcMw { get; init; }

    /// <summary>
    /// The system's peak load, in MW, at which the study's criterion is just met. It is null unless a search for it
    /// found an answer.
    /// </summary>
    public CapacityValue? PeakLoadMw { get; init; }

    /// <summary>
    /// The MW of capacity that never fails which must be added for the study's criterion to be just met. A negative
    /// value is load that could be added. It is null unless a search for it found an answer.
    /// </summary>
    public CapacityValue? FirmMw { get; init; }

    /// <summary>
    /// What the search for MW looked for, and the points that it tried. It is null unless the study has a
    /// <see cref="StudySettings.Measure"/>.
    /// </summary>
    public CapacitySearch? Search { get; init; }

    /// <summary>
    /// A row for each scenario of a sweep, in the order in which they ran. It is null for any other study. The rest of
    /// the result is the first scenario's, except that <see cref="Converged"/>, <see cref="StoppedBy"/> and the
    /// warnings cover the whole sweep.
    /// </summary>
    public IReadOnlyList<SweepRow>? Sweep { get; init; }

    /// <summary>
    /// The adequacy indices of the whole system. In a search for ELCC they are of the system without the valued
    /// resources, for EFC of the system with them, and against a criterion of the system that just meets it.
    /// </summary>
    public required AdequacyIndices Indices { get; init; }

    /// <summary>
    /// How the system's indices stand against each of the study's criteria. It is empty if the study has none. Where
    /// the indices are lower bounds, only the criteria that are breached are listed.
    /// </summary>
    public IReadOnlyList<Verdict> Criteria { get; init; } = [];

    /// <summary>
    /// The adequacy indices of every bus, in the order of the input. They do not enter the stopping rule, so their
    /// errors can be much larger than the system's.
    /// </summary>
    public required IReadOnlyList<BusResult> Buses { get; init; }

    /// <summary>
    /// The adequacy indices of every area that a bus names, in order of name. It is empty if no bus names one.
    /// </summary>
    public IReadOnlyList<AreaResult> Areas { get; init; } = [];

    /// <summary>
    /// The system's indices in each weather year. Weighted by probability, their LOLE, EENS and LOLF add up to the
    /// system's. It is null only in a result that release 0.1.0 stored.
    /// </summary>
    public IReadOnlyList<WeatherYearResult>? WeatherYears { get; init; }

    /// <summary>
    /// The system's indices again, each with the standard error that comes from having only the study's weather years,
    /// which the errors of <see cref="Indices"/> leave out. An error is 0 if the years differ by no more than their
    /// sampling errors. It is null if that error is unknown: with a single weather year, or if no loss was seen.
    /// </summary>
    public AdequacyIndices? WeatherUncertainty { get; init; }

    /// <summary>
    /// The adequacy indices of each tier of load over all the buses, from the first to be shed to the last. It is null
    /// unless the study has <see cref="StudySettings.LoadTiers"/>.
    /// </summary>
    public IReadOnlyList<TierResult>? Tiers { get; init; }

    /// <summary>
    /// When and why load is lost. Every run gives the risk by month, by hour of the day and by cause, and
    /// <see cref="StudySettings.Diagnose"/> adds more.
    /// </summary>
    public Diagnosis? Diagnosis { get; init; }

    /// <summary>
    /// The derivatives of the indices by each component's data, with the largest derivative of EPNS by unavailability
    /// first. It is null unless the study asks for <see cref="StudySettings.Sensitivities"/>.
    /// </summary>
    public IReadOnlyList<Sensitivity>? Sensitivities { get; init; }

    /// <summary>
    /// The derivative of EPNS by the peak load of each bus that has load, the largest first. It is null unless the
    /// study asks for <see cref="StudySettings.Sensitivities"/>.
    /// </summary>
    public IReadOnlyList<LoadSensitivity>? LoadSensitivities { get; init; }

    /// <summary>
    /// The derivative of EPNS by each emission cap, led by the cap whose next 1 % would save the most load. It is null
    /// unless the system has caps and the study asks for <see cref="StudySettings.Sensitivities"/>.
    /// </summary>
    public IReadOnlyList<CapSensitivity>? CapSensitivities { get; init; }

    /// <summary>
    /// How much wind is curtailed, and why. It is null unless the study asks for
    /// <see cref="StudySettings.Curtailment"/>, and also if the run was stopped before it came to that.
    /// </summary>
    public CurtailmentResult? Curtailment { get; init; }

    /// <summary>
    /// The voltage and reactive limits behind the lost load, and where reactive support would help most. It is null
    /// unless the study has an AC network model.
    /// </summary>
    public AcResult? Ac { get; init; }

    /// <summary>
    /// The size and the connections of the system that the indices are for, after the settings changed it.
    /// </summary>
    public SystemSummary? System { get; init; }

    /// <summary>
    /// The estimates of LOLE and EENS after each round of simulated years, which show how they settled. It is null for
    /// an exact result.
    /// </summary>
    public IReadOnlyList<ConvergencePoint>? Convergence { get; init; }

    /// <summary>
    /// Figures by which to judge whether the simulated years support the estimates. It is null for an exact result.
    /// </summary>
    public SamplingDiagnostics? Diagnostics { get; init; }

    /// <summary>
    /// What the search for ways to fail covered, with a bound on the risk that it left out. It is null for an exact
    /// result, and where nothing fails at random.
    /// </summary>
    public WaysToFail? WaysToFail { get; init; }

    /// <summary>The answer of a search, whichever its measure; null if there is none.</summary>
    internal CapacityValue? Capacity => ElccMw ?? EfcMw ?? PeakLoadMw ?? FirmMw;
}

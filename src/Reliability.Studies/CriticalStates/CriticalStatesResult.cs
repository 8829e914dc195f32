namespace Reliability;

/// <summary>
/// What a search for critical states found: the worst outage states, and the bounds on the indices that all the states
/// which it visited prove.
/// </summary>
public sealed record CriticalStatesResult : AnyResult
{
    /// <summary>How the states to evaluate were chosen: in order of probability, or by a particle swarm.</summary>
    public required StateSearch Search { get; init; }

    /// <summary>Whether every possible state was visited, so that the lower and upper bounds meet.</summary>
    public required bool Complete { get; init; }

    /// <summary>
    /// What cut the search short: the user or the time limit. It is null if nothing did. The bounds hold in either
    /// case.
    /// </summary>
    public StopCause? StoppedBy { get; init; }

    /// <summary>
    /// How many distinct outage states were evaluated. States that differ only in which of some identical units or
    /// lines are out count as one.
    /// </summary>
    public required int States { get; init; }

    /// <summary>How many of the evaluated states shed load in at least one hour.</summary>
    public required int FailingStates { get; init; }

    /// <summary>
    /// How many times a state was solved for the loads of one hour, which measures the search's work.
    /// </summary>
    public required long Evaluations { get; init; }

    /// <summary>The total probability of the states that the search did not evaluate, from 0 to 1.</summary>
    public required double UnvisitedProbability { get; init; }

    /// <summary>
    /// The length in hours of the year that the indices refer to, which is that of the study's series. Where weather
    /// years differ in length, it is their mean.
    /// </summary>
    public required double HoursPerYear { get; init; }

    /// <summary>
    /// Bounds on the system's loss-of-load probability (LOLP). The lower takes the unvisited states to shed nothing,
    /// and the upper takes them to shed load all the time.
    /// </summary>
    public required ProvenRange Lolp { get; init; }

    /// <summary>
    /// Bounds on the system's loss-of-load expectation (LOLE), in hours a year. The lower takes the unvisited states to
    /// shed nothing, and the upper takes them to shed load all the time.
    /// </summary>
    public required ProvenRange LoleHoursPerYear { get; init; }

    /// <summary>
    /// Bounds on the system's expected energy not supplied (EENS), in MWh a year. The lower takes the unvisited states
    /// to shed nothing, and the upper takes them to shed all load all the time.
    /// </summary>
    public required ProvenRange EensMwhPerYear { get; init; }

    /// <summary>
    /// The failing states with the highest probability, the likeliest first. It lists at most
    /// <see cref="StudySettings.Top"/> states, by default 10.
    /// </summary>
    public required IReadOnlyList<CriticalState> MostProbable { get; init; }

    /// <summary>
    /// The failing states with the largest part of the system's EENS, the worst first. It lists at most
    /// <see cref="StudySettings.Top"/> states, by default 10.
    /// </summary>
    public required IReadOnlyList<CriticalState> MostEnergy { get; init; }

    /// <summary>
    /// The failing states that shed the most MW in their worst hour, the worst first. It lists at most
    /// <see cref="StudySettings.Top"/> states, by default 10.
    /// </summary>
    public required IReadOnlyList<CriticalState> MostShed { get; init; }
}

/// <summary>
/// An outage state that sheds load: some equipment is out, and all the rest is in service unless it is on maintenance.
/// </summary>
public sealed record CriticalState
{
    /// <summary>The ids of the equipment that is out. It is empty for the state in which nothing has failed.</summary>
    public required IReadOnlyList<string> Out { get; init; }

    /// <summary>
    /// How many states this one stands for, which differ only in which of some identical units or lines are out. The
    /// probability, LOLE and EENS are for all of them together.
    /// </summary>
    public required double Combinations { get; init; }

    /// <summary>
    /// The chance, from 0 to 1, that the system is in this state or in one of the combinations that it stands for.
    /// </summary>
    public required double Probability { get; init; }

    /// <summary>The MW of load that the state sheds in its worst hour.</summary>
    public required double ShedMw { get; init; }

    /// <summary>The state's part of the system's loss-of-load expectation (LOLE), in hours a year.</summary>
    public required double LoleHoursPerYear { get; init; }

    /// <summary>The state's part of the system's expected energy not supplied (EENS), in MWh a year.</summary>
    public required double EensMwhPerYear { get; init; }
}

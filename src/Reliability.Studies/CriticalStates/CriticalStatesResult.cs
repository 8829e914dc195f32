namespace Reliability;

/// <summary>The worst outage states that a search found, and what all the states that it visited prove.</summary>
public sealed record CriticalStatesResult : AnyResult
{
    public required StateSearch Search { get; init; }

    /// <summary>Whether every state was visited, so that the bounds meet.</summary>
    public required bool Complete { get; init; }

    /// <summary>Null if the search was not cut short.</summary>
    public StopCause? StoppedBy { get; init; }

    /// <summary>The distinct states that were evaluated.</summary>
    public required int States { get; init; }

    /// <summary>Those that shed load in some hour.</summary>
    public required int FailingStates { get; init; }

    /// <summary>The pairs of a state and an hour that were solved.</summary>
    public required long Evaluations { get; init; }

    /// <summary>The probability of all the other states.</summary>
    public required double UnvisitedProbability { get; init; }

    public required double HoursPerYear { get; init; }

    public required ProvenRange Lolp { get; init; }

    public required ProvenRange LoleHoursPerYear { get; init; }

    public required ProvenRange EensMwhPerYear { get; init; }

    /// <summary>The failing states by probability.</summary>
    public required IReadOnlyList<CriticalState> MostProbable { get; init; }

    /// <summary>By probability times shed, which is their part of EENS.</summary>
    public required IReadOnlyList<CriticalState> MostEnergy { get; init; }

    /// <summary>By the shed in their worst hour.</summary>
    public required IReadOnlyList<CriticalState> MostShed { get; init; }
}

/// <summary>Some equipment out, and all the rest in service unless it is on maintenance.</summary>
public sealed record CriticalState
{
    /// <summary>The ids of what is out.</summary>
    public required IReadOnlyList<string> Out { get; init; }

    /// <summary>How many states this stands for, which differ only in which of some identical units or lines are out. The figures are for all together.</summary>
    public required double Combinations { get; init; }

    public required double Probability { get; init; }

    /// <summary>In its worst hour.</summary>
    public required double ShedMw { get; init; }

    /// <summary>Its part of the system's LOLE.</summary>
    public required double LoleHoursPerYear { get; init; }

    /// <summary>Its part of the system's EENS.</summary>
    public required double EensMwhPerYear { get; init; }
}

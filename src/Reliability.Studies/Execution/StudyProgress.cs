namespace Reliability;

/// <summary>
/// How far a running study has come. A sweep, a search or a diagnosis takes several runs, and the counts start again
/// with each.
/// </summary>
public sealed record StudyProgress
{
    /// <summary>
    /// What the study is doing now: training, simulating, searching outage states or scheduling units.
    /// </summary>
    public required StudyStage Stage { get; init; }

    /// <summary>
    /// How many outage states the search has evaluated so far. It is null unless the stage is
    /// <see cref="StudyStage.Searching"/>.
    /// </summary>
    public int? States { get; init; }

    /// <summary>
    /// How many years the present run has simulated so far. It is 0 unless the stage is
    /// <see cref="StudyStage.Simulating"/>.
    /// </summary>
    public int Years { get; init; }

    /// <summary>
    /// How many years the present run is now expected to take in all, which changes as its errors become known. It is 0
    /// unless the stage is <see cref="StudyStage.Simulating"/>.
    /// </summary>
    public int ExpectedYears { get; init; }

    /// <summary>
    /// The largest coefficient of variation so far among LOLE, EENS and LOLF: the standard error as a share of the
    /// value. It is null until the simulation has shed load.
    /// </summary>
    public double? Cov { get; init; }
}

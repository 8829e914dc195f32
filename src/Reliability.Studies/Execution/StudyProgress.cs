namespace Reliability;

/// <summary>How far a running study has come.</summary>
public sealed record StudyProgress
{
    public required StudyStage Stage { get; init; }

    /// <summary>The outage states that a search has evaluated; null at any other stage.</summary>
    public int? States { get; init; }

    public int Years { get; init; }

    /// <summary>How many years the whole run is now expected to take.</summary>
    public int ExpectedYears { get; init; }

    /// <summary>The largest COV among LOLE, EENS and LOLF; null until load has been shed.</summary>
    public double? Cov { get; init; }
}

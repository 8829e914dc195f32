using Reliability.Storage;

namespace Reliability.Functions.Nightly;

/// <summary>What a night's run found. It is the content of summary.json.</summary>
internal sealed record NightlySummary(string Run, IReadOnlyList<CaseSummary> Cases)
{
    public int FormatVersion { get; init; } = 1;

    /// <summary>The number of cases that breach a limit.</summary>
    public int Breaches => Cases.Count(summary => summary.IsInBreach());

    /// <summary>The number of cases that did not complete.</summary>
    public int Failures => Cases.Count(summary => summary.State != StudyState.Completed);
}

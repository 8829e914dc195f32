using Reliability.Storage;

namespace Reliability.Functions.Nightly;

/// <summary>What a night's run found, for a program in summary.json and for a person in summary.txt.</summary>
internal sealed record NightlySummary(string Run, IReadOnlyList<CaseSummary> Cases)
{
    public int FormatVersion { get; init; } = 1;

    public int Breaches =>
        Cases.Count(one => one.Criteria.Any(verdict => !verdict.Met) || one.OperatingRisk?.MeetsCgrrLimit == false);

    public int Failures => Cases.Count(one => one.State != StudyState.Completed);

    public string ToText() =>
        string.Join(
            '\n',
            [
                $"Nightly run {Run} (UTC). Cases: {Cases.Count}. In breach: {Breaches}. Not completed: {Failures}.",
                .. Cases.SelectMany(one => one.Lines().Select(line => "  " + line).Prepend($"\n{one.Case}")),
                "",
            ]
        );
}

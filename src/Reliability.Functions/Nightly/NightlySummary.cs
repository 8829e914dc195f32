using System.Text.Json.Serialization;
using Reliability.Reports;
using Reliability.Reports.Operating;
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

/// <summary>The figures of one study, as the next night needs them.</summary>
internal sealed record Finding(string StudyId, string InputHash, bool Converged, AdequacyIndices Indices);

/// <summary>The riskiest hour of a study of operating risk, and the report's opening words.</summary>
internal sealed record OperatingFinding(double Cgrr, string Answer, bool? MeetsCgrrLimit = null)
{
    public static OperatingFinding Of(OperatingRiskResult result) =>
        new(
            result.Cgrr,
            $"{OperatingText.Answer(result)} {OperatingText.Verdict(result)?.Text}".TrimEnd(),
            result.Riskiest.MeetsCgrrLimit
        );
}

/// <summary>The difference in an index from the previous run. It is significant if it exceeds 1.96 of their combined standard errors.</summary>
internal sealed record Change(double Difference, bool Significant);

/// <summary>One case's outcome. Previous is the last earlier run of it that completed.</summary>
internal sealed record CaseSummary(
    string Case,
    string? StudyId,
    StudyState State,
    IReadOnlyList<Verdict> Criteria,
    string? Error = null,
    Finding? Current = null,
    Finding? Previous = null
)
{
    public OperatingFinding? OperatingRisk { get; init; }

    /// <summary>By each index's key.</summary>
    public IReadOnlyDictionary<string, Change>? Changes =>
        Current is null || Previous is null
            ? null
            : IndexKind.All.ToDictionary(
                kind => kind.Key,
                kind => Between(kind.Of(Previous.Indices), kind.Of(Current.Indices))
            );

    public static CaseSummary Of(NightlyCase one, StudyStatus? status, StudyResult? result, CaseSummary? earlier) =>
        new(
            one.Blob,
            status?.Id,
            status?.State ?? StudyState.Failed,
            result?.Criteria ?? [],
            one.Error ?? status?.Error,
            result is null ? null : new(status!.Id, result.InputHash, result.Converged, result.Indices),
            earlier?.Current ?? earlier?.Previous
        );

    public IEnumerable<string> Lines()
    {
        if (Current is null && State == StudyState.Completed)
            return
            [
                $"{OperatingRisk?.Answer ?? "This kind of study has no indices to compare."} Results are in results/{StudyId}/.",
            ];
        if (Current is null)
            return (Error ?? "The study was cancelled.").Split('\n');
        return
        [
            .. Criteria.Select(verdict => Narrative.Describe(verdict, Current.Indices)),
            .. new[] { IndexKind.Lole, IndexKind.Eens, IndexKind.Lolf }.Select(kind =>
                $"{kind.Name} {kind.Format(Current.Indices)} {kind.Unit}{Comparison(kind)}"
            ),
            Previous is null ? "There is no earlier run."
            : Previous.InputHash == Current.InputHash ? "The system's data are unchanged."
            : "The system's data have changed.",
            $"{(Current.Converged ? "Converged" : "NOT CONVERGED")}. Results are in results/{StudyId}/.",
        ];
    }

    private static Change Between(Estimate before, Estimate now) =>
        new(
            now.Value - before.Value,
            Math.Abs(now.Value - before.Value)
                > Estimate.Z95 * double.Hypot(now.StandardError, before.StandardError) + 1e-9 * before.Value
        );

    private string Comparison(IndexKind kind) =>
        Changes?[kind.Key] switch
        {
            null => "",
            { Significant: true } change =>
                $", {(change.Difference > 0 ? "UP" : "down")} from {kind.Format(Previous!.Indices)}",
            _ => $", no significant change from {kind.Format(Previous!.Indices)}",
        };
}

[JsonSourceGenerationOptions(
    PropertyNamingPolicy = JsonKnownNamingPolicy.CamelCase,
    DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    WriteIndented = true,
    NewLine = "\n"
)]
[JsonSerializable(typeof(NightlySummary))]
internal sealed partial class NightlyJson : JsonSerializerContext;

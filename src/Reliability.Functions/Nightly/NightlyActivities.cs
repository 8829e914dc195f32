using System.Text;
using System.Text.Json;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Reliability.Functions.Logging;
using Reliability.Storage;

namespace Reliability.Functions.Nightly;

internal sealed class NightlyActivities(StudyStore store, ILogger<NightlyActivities> logger)
{
    private const string Folder = "nightly/";
    private const string SummaryFile = "/summary.json";

    [Function(nameof(ListNight))]
    public async Task<NightlyCase[]> ListNight([ActivityTrigger] string run) =>
        [
            .. (await store.Nightly.ListAsync())
                .Where(BlobFolderSource.IsCase)
                .Select(blob => new NightlyCase(run, blob)),
        ];

    /// <summary>The run is part of the id, so an unchanged case is still studied afresh.</summary>
    [Function(nameof(AdmitNightly))]
    public async Task<StudyAttempt> AdmitNightly([ActivityTrigger] NightlyCase one)
    {
        CaseBundle bundle = CaseBundle.Capture(BlobFolderSource.Locate(store.Nightly.Client, one.Blob), []);
        StudyStatus status = await store.AdmitAsync(bundle.StudyId($"{one.Run}-"), bundle, Folder + one.Blob);
        logger.Admitted(status.Id, status.Case, status.State);
        return status.CurrentAttempt;
    }

    [Function(nameof(SumUpNight))]
    public async Task SumUpNight([ActivityTrigger] NightlyRun night)
    {
        NightlySummary? earlier = await ReadEarlierAsync(night.Run);
        List<CaseSummary> cases = [];
        foreach (NightlyCase one in night.Cases)
        {
            StudyStatus? status = one.Attempt is null ? null : await store.GetAsync(one.Attempt.StudyId);
            AnyResult? any = status is { State: StudyState.Completed } ? await store.ReadResultAsync(status) : null;
            StudyResult? result = any as StudyResult;
            CaseSummary summed = CaseSummary.Of(
                one,
                status,
                result,
                earlier?.Cases.FirstOrDefault(other => other.Case == one.Blob)
            );
            cases.Add(
                any is OperatingRiskResult operating
                    ? summed with
                    {
                        OperatingRisk = OperatingFigures.Of(operating),
                    }
                    : summed
            );
            if (any is OperatingRiskResult { Riskiest.MeetsCgrrLimit: false, CgrrLimit: double limit })
                logger.Breached(status!.Id, status.Case, limit, "cgrr");
            foreach (Verdict breach in result?.Criteria.Where(verdict => !verdict.Met) ?? [])
                logger.Breached(status!.Id, status.Case, breach.Limit, breach.Index);
        }

        NightlySummary summary = new(night.Run, cases);
        await store.Results.WriteAsync($"{Folder}{night.Run}/summary.txt", Encoding.UTF8.GetBytes(summary.ToText()));
        await store.Results.WriteAsync(
            Folder + night.Run + SummaryFile,
            JsonSerializer.SerializeToUtf8Bytes(summary, NightlyJson.Default.NightlySummary)
        );
    }

    private async Task<NightlySummary?> ReadEarlierAsync(string run)
    {
        string? name = (await store.Results.ListAsync(Folder)).LastOrDefault(name =>
            name.EndsWith(SummaryFile, StringComparison.Ordinal) && string.CompareOrdinal(name, Folder + run) < 0
        );
        return name is not null && await store.Results.ReadAsync(name) is byte[] json
            ? JsonSerializer.Deserialize(json, NightlyJson.Default.NightlySummary)
            : null;
    }
}

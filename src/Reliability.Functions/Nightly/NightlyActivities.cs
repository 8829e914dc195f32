using System.Text;
using System.Text.Json;
using Microsoft.Azure.Functions.Worker;
using Microsoft.Extensions.Logging;
using Reliability.Functions.Logging;
using Reliability.Storage;

namespace Reliability.Functions.Nightly;

/// <summary>The steps of a night's run, other than the studies themselves.</summary>
internal sealed class NightlyActivities(StudyStore store, ILogger<NightlyActivities> logger)
{
    // Among the results, each run has a folder within this one.
    private const string SummaryFolder = "nightly/";
    private const string JsonFile = "summary.json";
    private const string TextFile = "summary.txt";

    [Function(nameof(ListNight))]
    public async Task<NightlyCase[]> ListNight([ActivityTrigger] string run)
    {
        List<string> blobs = await store.Nightly.ListAsync();
        return [.. blobs.Where(BlobFolderSource.IsCase).Select(blob => new NightlyCase(run, blob))];
    }

    /// <summary>Queues a case's study. The run is part of its id, so an unchanged case is studied afresh.</summary>
    [Function(nameof(AdmitNightly))]
    public async Task<StudyAttempt> AdmitNightly([ActivityTrigger] NightlyCase nightlyCase)
    {
        CaseBundle bundle = CaseBundle.Capture(store.Nightly, nightlyCase.Blob);
        string id = bundle.StudyId(prefix: $"{nightlyCase.Run}-");
        StudyStatus status = await store.AdmitAsync(id, bundle, origin: $"nightly/{nightlyCase.Blob}");
        logger.Admitted(status.Id, status.Case, status.State);
        return status.CurrentAttempt;
    }

    /// <summary>Writes the night's summary, and logs a warning for each breach of a limit.</summary>
    [Function(nameof(SumUpNight))]
    public async Task SumUpNight([ActivityTrigger] NightlyRun night)
    {
        NightlySummary? earlierNight = await ReadSummaryBeforeAsync(night.Run);
        List<CaseSummary> cases = [];
        foreach (NightlyCase nightlyCase in night.Cases)
        {
            CaseSummary? earlier = earlierNight?.Cases.FirstOrDefault(summary => summary.Case == nightlyCase.Blob);
            cases.Add(await SumUpCaseAsync(nightlyCase, earlier));
        }
        await WriteSummaryAsync(new NightlySummary(night.Run, cases));
    }

    private async Task<CaseSummary> SumUpCaseAsync(NightlyCase nightlyCase, CaseSummary? earlier)
    {
        StudyStatus? status = null;
        if (nightlyCase.Attempt is not null)
            status = await store.GetAsync(nightlyCase.Attempt.StudyId);

        AnyResult? result = null;
        if (status is { State: StudyState.Completed })
        {
            result = await store.ReadResultAsync(status);
            LogBreaches(status, result);
        }
        return CaseSummary.Of(nightlyCase, status, result, earlier);
    }

    private void LogBreaches(StudyStatus status, AnyResult? result)
    {
        if (result is StudyResult adequacy)
        {
            foreach (Verdict breach in adequacy.Criteria.Where(verdict => !verdict.Met))
                logger.Breached(status.Id, status.Case, breach.Limit, breach.Index);
        }
        else if (result is OperatingRiskResult { Riskiest.MeetsCgrrLimit: false, CgrrLimit: double limit })
        {
            logger.Breached(status.Id, status.Case, limit, "cgrr");
        }
    }

    private async Task WriteSummaryAsync(NightlySummary summary)
    {
        string folder = SummaryFolder + summary.Run;

        byte[] text = Encoding.UTF8.GetBytes(NightlyText.Render(summary));
        await store.Results.WriteAsync($"{folder}/{TextFile}", text);

        byte[] json = JsonSerializer.SerializeToUtf8Bytes(summary, NightlyJson.Default.NightlySummary);
        await store.Results.WriteAsync($"{folder}/{JsonFile}", json);
    }

    /// <summary>The summary of the last run before this one, or null if there is none.</summary>
    private async Task<NightlySummary?> ReadSummaryBeforeAsync(string run)
    {
        List<string> names = await store.Results.ListAsync(SummaryFolder);
        string? latest = names
            .Where(name => name.EndsWith($"/{JsonFile}", StringComparison.Ordinal))
            .LastOrDefault(name => string.CompareOrdinal(name, SummaryFolder + run) < 0);
        if (latest is null)
            return null;

        byte[]? json = await store.Results.ReadAsync(latest);
        return json is null ? null : JsonSerializer.Deserialize(json, NightlyJson.Default.NightlySummary);
    }
}

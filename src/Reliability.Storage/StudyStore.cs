using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Reliability.Formats.Sources;
using Reliability.Library.Results;

namespace Reliability.Storage;

/// <summary>The blob layout: each study's case, status and results. Every method is safe to repeat, and to race with itself.</summary>
internal sealed partial class StudyStore(BlobServiceClient service)
{
    public const string CasesName = "cases";
    public const string ErrorFile = "error.txt";

    /// <summary>An empty blob of this prefix and a study's id, among the cases, asks the app to start that study.</summary>
    public const string StartPrefix = ".start/";

    public LazyContainer Cases { get; } = new(service.GetBlobContainerClient(CasesName));

    public LazyContainer Nightly { get; } = new(service.GetBlobContainerClient("nightly"));

    public LazyContainer Results { get; } = new(service.GetBlobContainerClient("results"));

    public LazyContainer Work { get; } = new(service.GetBlobContainerClient("work"));

    private LazyContainer Statuses { get; } = new(service.GetBlobContainerClient("status"));

    /// <summary>Queues a study, unless it is already queued, running or done. Returns its status either way.</summary>
    /// <param name="id">From <see cref="CaseBundle.StudyId"/>.</param>
    /// <param name="bundle">The case.</param>
    /// <param name="origin">Where it came from, for the status.</param>
    /// <param name="uploaded">When its blob was written, if it is one. A repeated event for an old upload revives nothing.</param>
    public async Task<StudyStatus> AdmitAsync(
        string id,
        CaseBundle bundle,
        string origin,
        DateTimeOffset? uploaded = null
    )
    {
        while (true)
        {
            (StudyStatus Status, BlobDownloadDetails Blob)? old = await ReadStatusAsync(id);
            if (
                old is var (known, blob)
                && (known.State is not (StudyState.Failed or StudyState.Cancelled) || uploaded <= blob.LastModified)
            )
                return known;

            DateTimeOffset now = DateTimeOffset.UtcNow;
            StudyStatus status = new()
            {
                Id = id,
                Case = origin,
                State = StudyState.Queued,
                Attempt = (old?.Status.Attempt ?? 0) + 1,
                Submitted = now,
                Updated = now,
            };
            await Work.WriteAsync(CaseBlob(status.CurrentAttempt), bundle.ToBytes());
            if (
                await WriteStatusAsync(
                    status,
                    old is null ? new() { IfNoneMatch = ETag.All } : new() { IfMatch = old.Value.Blob.ETag }
                )
            )
                return status;
        }
    }

    public async Task<CaseBundle> ReadCaseAsync(StudyAttempt attempt) =>
        CaseBundle.FromBytes(
            await Work.ReadAsync(CaseBlob(attempt))
                ?? throw new InvalidOperationException("The study's working copy of its case is gone. Submit it again.")
        );

    /// <summary>Null if there is no such study.</summary>
    public async Task<StudyStatus?> GetAsync(string id) => (await ReadStatusAsync(id))?.Status;

    /// <summary>The statuses in order of id, from just after <paramref name="after"/>.</summary>
    public async Task<StudyStatus[]> ListAsync(string? after, int limit)
    {
        IEnumerable<string> ids = (await Statuses.ListAsync())
            .Select(name => Path.ChangeExtension(name, null))
            .Order(StringComparer.Ordinal);
        return
        [
            .. (
                await Task.WhenAll(ids.Where(id => string.CompareOrdinal(id, after) > 0).Take(limit).Select(GetAsync))
            ).OfType<StudyStatus>(),
        ];
    }

    /// <summary>Whether this attempt is its study's latest, and has not ended.</summary>
    public async Task<bool> IsLiveAsync(StudyAttempt attempt) =>
        await GetAsync(attempt.StudyId) is { HasEnded: false } status && status.Attempt == attempt.Number;

    /// <summary>Changes the status of a live attempt, and of no other.</summary>
    public async Task UpdateAsync(StudyAttempt attempt, Func<StudyStatus, StudyStatus> change)
    {
        while (
            await ReadStatusAsync(attempt.StudyId) is ({ HasEnded: false } status, var blob)
            && status.Attempt == attempt.Number
        )
        {
            if (
                await WriteStatusAsync(
                    change(status) with
                    {
                        Updated = DateTimeOffset.UtcNow,
                    },
                    new() { IfMatch = blob.ETag }
                )
            )
                return;
        }
    }

    /// <summary>Asks a study to stop with what it has. Returns its status, or null if there is no such study.</summary>
    public async Task<StudyStatus?> CancelAsync(string id)
    {
        StudyStatus? status = await GetAsync(id);
        if (status is { HasEnded: false })
            await StopAsync(status.CurrentAttempt, StopCause.User);
        return status;
    }

    public Task StopAsync(StudyAttempt attempt, StopCause cause) =>
        Work.WriteAsync(StopBlob(attempt), [(byte)cause], new() { IfNoneMatch = ETag.All });

    /// <summary>Null unless the attempt has been asked to stop.</summary>
    public async Task<StopCause?> StopCauseAsync(StudyAttempt attempt) =>
        await Work.ReadAsync(StopBlob(attempt)) is [byte cause] ? (StopCause)cause : null;

    /// <summary>Ends an attempt. The status changes last, so whoever sees it can rely on the files.</summary>
    public async Task FinishAsync(StudyAttempt attempt, StudyState state, AnyResult? result)
    {
        if (!await IsLiveAsync(attempt))
            return;
        foreach ((string name, byte[] content) in result is null ? [] : ResultContents.Render(result))
            await Results.WriteAsync($"{attempt.StudyId}/{name}", content);
        await UpdateAsync(attempt, status =>
            status with
            {
                State = state,
                HasResult = result is not null,
                Progress = null,
            }
        );
    }

    public async Task FailAsync(StudyAttempt attempt, string error, bool badInput)
    {
        if (!await IsLiveAsync(attempt))
            return;
        await Results.WriteAsync($"{attempt.StudyId}/{ErrorFile}", Encoding.UTF8.GetBytes(error + "\n"));
        await UpdateAsync(attempt, status =>
            status with
            {
                State = StudyState.Failed,
                Error = error,
                BadInput = badInput,
                Progress = null,
            }
        );
    }

    /// <summary>Removes what an earlier attempt left, result.json first.</summary>
    public async Task ClearResultsAsync(string id)
    {
        await Results.DeleteAsync($"{id}/{StandardNames.Result}");
        await Results.DeleteAllAsync($"{id}/");
    }

    /// <summary>Null if the study has no result.</summary>
    public async Task<AnyResult?> ReadResultAsync(StudyStatus status) =>
        status.HasResult && await Results.ReadAsync($"{status.Id}/{StandardNames.Result}") is byte[] json
            ? ResultFiles.AnyFromJson(Encoding.UTF8.GetString(json))
            : null;

    private static string CaseBlob(StudyAttempt attempt) => $"{attempt}/case";

    private static string StopBlob(StudyAttempt attempt) => $"{attempt}/stop";

    private async Task<(StudyStatus Status, BlobDownloadDetails Blob)?> ReadStatusAsync(string id) =>
        ValidId().IsMatch(id) && await Statuses.DownloadAsync($"{id}.json") is { } blob
            ? (JsonSerializer.Deserialize(blob.Content, StatusJson.Default.StudyStatus)!, blob.Details)
            : null;

    private Task<bool> WriteStatusAsync(StudyStatus status, BlobRequestConditions conditions) =>
        Statuses.WriteAsync(
            $"{status.Id}.json",
            JsonSerializer.SerializeToUtf8Bytes(status, StatusJson.Default.StudyStatus),
            conditions
        );

    [GeneratedRegex(@"^[a-z0-9-]{1,90}\z")]
    private static partial Regex ValidId();
}

using System.Text;
using Azure.Storage.Blobs;
using Reliability.Formats.Sources;
using Reliability.Library.Results;

namespace Reliability.Storage;

/// <summary>
/// The blob layout: each study's case, status and results. Every method is safe to repeat, and to race with itself.
/// </summary>
internal sealed class StudyStore(BlobServiceClient service)
{
    public const string CasesName = "cases";
    public const string ErrorFile = "error.txt";

    /// <summary>
    /// An empty blob among the cases, whose name is this prefix and a study's id, asks the app to start that study.
    /// </summary>
    public const string StartPrefix = ".start/";

    private readonly StatusBlobs statuses = new(new LazyContainer(service.GetBlobContainerClient("status")));

    public LazyContainer Cases { get; } = new(service.GetBlobContainerClient(CasesName));

    public LazyContainer Nightly { get; } = new(service.GetBlobContainerClient("nightly"));

    public LazyContainer Results { get; } = new(service.GetBlobContainerClient("results"));

    public LazyContainer Work { get; } = new(service.GetBlobContainerClient("work"));

    /// <summary>Queues a study, unless it is already queued, running or done. Returns its status either way.</summary>
    /// <param name="id">From <see cref="CaseBundle.StudyId"/>.</param>
    /// <param name="bundle">The case.</param>
    /// <param name="origin">Where it came from, for the status.</param>
    /// <param name="uploaded">When its blob was written, if it came as one.</param>
    public async Task<StudyStatus> AdmitAsync(
        string id,
        CaseBundle bundle,
        string origin,
        DateTimeOffset? uploaded = null
    )
    {
        while (true)
        {
            StoredStatus? earlier = await statuses.ReadAsync(id);
            if (earlier is not null && !MayStartAgain(earlier, uploaded))
                return earlier.Status;

            int earlierAttempts = earlier?.Status.Attempt ?? 0;
            DateTimeOffset now = DateTimeOffset.UtcNow;
            StudyStatus queued = new()
            {
                Id = id,
                Case = origin,
                State = StudyState.Queued,
                Attempt = earlierAttempts + 1,
                Submitted = now,
                Updated = now,
            };
            await Work.WriteAsync(CaseBlob(queued.CurrentAttempt), bundle.ToBytes());
            if (await statuses.TryWriteAsync(queued, earlier))
                return queued;
        }
    }

    public async Task<CaseBundle> ReadCaseAsync(StudyAttempt attempt)
    {
        byte[]? bytes = await Work.ReadAsync(CaseBlob(attempt));
        if (bytes is null)
            throw new InvalidOperationException("The study's working copy of its case is gone. Submit it again.");
        return CaseBundle.FromBytes(bytes);
    }

    /// <summary>A study's status, or null if there is no such study.</summary>
    public async Task<StudyStatus?> GetAsync(string id)
    {
        StoredStatus? stored = await statuses.ReadAsync(id);
        return stored?.Status;
    }

    /// <summary>The statuses in order of id, from just after <paramref name="after"/>.</summary>
    public async Task<StudyStatus[]> ListAsync(string? after, int limit)
    {
        IEnumerable<string> ids = await statuses.ListIdsAsync();
        IEnumerable<string> page = ids.Where(id => string.CompareOrdinal(id, after) > 0).Take(limit);
        StudyStatus?[] found = await Task.WhenAll(page.Select(GetAsync));
        return [.. found.OfType<StudyStatus>()];
    }

    /// <summary>Whether this attempt is its study's latest, and has not ended.</summary>
    public async Task<bool> IsLiveAsync(StudyAttempt attempt)
    {
        StudyStatus? status = await GetAsync(attempt.StudyId);
        return status is not null && IsLive(attempt, status);
    }

    /// <summary>Changes the status of a live attempt, and of no other.</summary>
    public async Task UpdateAsync(StudyAttempt attempt, Func<StudyStatus, StudyStatus> change)
    {
        while (true)
        {
            StoredStatus? stored = await statuses.ReadAsync(attempt.StudyId);
            if (stored is null || !IsLive(attempt, stored.Status))
                return;

            StudyStatus changed = change(stored.Status) with { Updated = DateTimeOffset.UtcNow };
            if (await statuses.TryWriteAsync(changed, stored))
                return;
        }
    }

    /// <summary>Asks a study to stop with what it has. Returns its status, or null if there is no such study.</summary>
    public async Task<StudyStatus?> CancelAsync(string id)
    {
        StudyStatus? status = await GetAsync(id);
        if (status is { HasEnded: false })
            await AskToStopAsync(status.CurrentAttempt, StopCause.User);
        return status;
    }

    /// <summary>Why the attempt must stop, or null if it may go on.</summary>
    /// <remarks>
    /// Whoever first finds the time used up writes that down, so that all instances agree whatever their clocks say.
    /// </remarks>
    public async Task<StopCause?> CheckForStopAsync(StudyAttempt attempt, double? maxSeconds)
    {
        if (maxSeconds is not null && await SecondsSinceStartAsync(attempt) > maxSeconds)
            await AskToStopAsync(attempt, StopCause.MaxTime);

        byte[]? request = await Work.ReadAsync(StopBlob(attempt));
        return request is [byte cause] ? (StopCause)cause : null;
    }

    /// <summary>Ends an attempt. The status changes last, so whoever sees it can rely on the files.</summary>
    public async Task FinishAsync(StudyAttempt attempt, StudyState state, AnyResult? result)
    {
        if (!await IsLiveAsync(attempt))
            return;

        if (result is not null)
        {
            foreach ((string file, byte[] content) in ResultContents.Render(result))
                await Results.WriteAsync(ResultBlob(attempt.StudyId, file), content);
        }
        await UpdateAsync(attempt, Finished);

        StudyStatus Finished(StudyStatus status) =>
            status with
            {
                State = state,
                HasResult = result is not null,
                Progress = null,
            };
    }

    /// <summary>Ends an attempt with an error, which goes both to a file among its results and to its status.</summary>
    public async Task FailAsync(StudyAttempt attempt, string error, bool badInput)
    {
        if (!await IsLiveAsync(attempt))
            return;

        await Results.WriteAsync(ResultBlob(attempt.StudyId, ErrorFile), Encoding.UTF8.GetBytes(error + "\n"));
        await UpdateAsync(attempt, Failed);

        StudyStatus Failed(StudyStatus status) =>
            status with
            {
                State = StudyState.Failed,
                Error = error,
                BadInput = badInput,
                Progress = null,
            };
    }

    /// <summary>Removes an attempt's working blobs.</summary>
    public Task ClearWorkAsync(StudyAttempt attempt) => Work.DeleteAllAsync($"{attempt}/");

    /// <summary>Removes the results that an earlier attempt left, result.json first.</summary>
    public async Task ClearResultsAsync(string id)
    {
        await Results.DeleteAsync(ResultBlob(id, StandardNames.Result));
        await Results.DeleteAllAsync(ResultFolder(id));
    }

    /// <summary>Null if the study has no result.</summary>
    public async Task<AnyResult?> ReadResultAsync(StudyStatus status)
    {
        if (!status.HasResult)
            return null;

        byte[]? json = await Results.ReadAsync(ResultBlob(status.Id, StandardNames.Result));
        return json is null ? null : ResultFiles.AnyFromJson(Encoding.UTF8.GetString(json));
    }

    /// <summary>One file of a study's results, or null unless its folder lists exactly that name.</summary>
    public async Task<byte[]?> ReadResultFileAsync(string id, string file)
    {
        string name = ResultBlob(id, file);
        List<string> listed = await Results.ListAsync(ResultFolder(id));
        return listed.Contains(name) ? await Results.ReadAsync(name) : null;
    }

    private static bool MayStartAgain(StoredStatus earlier, DateTimeOffset? uploaded)
    {
        bool endedEarly = earlier.Status.State is StudyState.Failed or StudyState.Cancelled;

        // The event for an upload may be delivered again, and must not then revive the study.
        bool isOldUpload = uploaded <= earlier.Written;
        return endedEarly && !isOldUpload;
    }

    private static bool IsLive(StudyAttempt attempt, StudyStatus status) =>
        !status.HasEnded && status.Attempt == attempt.Number;

    /// <summary>The first cause to be written stands.</summary>
    private async Task AskToStopAsync(StudyAttempt attempt, StopCause cause) =>
        await Work.WriteIfAbsentAsync(StopBlob(attempt), [(byte)cause]);

    /// <summary>Null if the study has not started.</summary>
    private async Task<double?> SecondsSinceStartAsync(StudyAttempt attempt)
    {
        DateTimeOffset now = DateTimeOffset.UtcNow;
        StudyStatus? status = await GetAsync(attempt.StudyId);
        TimeSpan? elapsed = now - status?.Started;
        return elapsed?.TotalSeconds;
    }

    private static string CaseBlob(StudyAttempt attempt) => $"{attempt}/case";

    private static string StopBlob(StudyAttempt attempt) => $"{attempt}/stop";

    private static string ResultFolder(string id) => $"{id}/";

    private static string ResultBlob(string id, string file) => ResultFolder(id) + file;
}

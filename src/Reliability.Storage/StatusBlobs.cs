using System.Text.Json;
using Azure.Storage.Blobs.Models;

namespace Reliability.Storage;

/// <summary>The status blobs, one for each study. Of two writers that read the same version, only one wins.</summary>
internal sealed class StatusBlobs(LazyContainer container)
{
    /// <summary>Null if there is no such study.</summary>
    public async Task<StoredStatus?> ReadAsync(string id)
    {
        if (!StudyIds.IsValid(id))
            return null;

        BlobDownloadResult? blob = await container.DownloadAsync(BlobName(id));
        if (blob is null)
            return null;

        StudyStatus status = JsonSerializer.Deserialize(blob.Content, StatusJson.Default.StudyStatus)!;
        return new StoredStatus(status, blob.Details.ETag, blob.Details.LastModified);
    }

    /// <summary>False if someone else has written the study's status since it was read.</summary>
    /// <param name="status">The new status.</param>
    /// <param name="replaced">What was read, or null if the study had no status.</param>
    public Task<bool> TryWriteAsync(StudyStatus status, StoredStatus? replaced)
    {
        string name = BlobName(status.Id);
        byte[] json = JsonSerializer.SerializeToUtf8Bytes(status, StatusJson.Default.StudyStatus);
        if (replaced is null)
            return container.WriteIfAbsentAsync(name, json);
        return container.ReplaceAsync(name, json, replaced.Version);
    }

    /// <summary>The ids of all studies, in order.</summary>
    public async Task<IEnumerable<string>> ListIdsAsync()
    {
        List<string> names = await container.ListAsync();
        return names.Select(name => Path.ChangeExtension(name, null)).Order(StringComparer.Ordinal);
    }

    private static string BlobName(string id) => $"{id}.json";
}

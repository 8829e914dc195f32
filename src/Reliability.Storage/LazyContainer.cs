using System.Net;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace Reliability.Storage;

/// <summary>A blob container that reads as empty until its first write creates it.</summary>
internal sealed class LazyContainer(BlobContainerClient client)
{
    private const int DeletionsAtOnce = 16;

    public BlobContainerClient Client => client;

    /// <summary>A blob's content and properties, or null if there is no such blob.</summary>
    public async Task<BlobDownloadResult?> DownloadAsync(string name)
    {
        try
        {
            Response<BlobDownloadResult> response = await client.GetBlobClient(name).DownloadContentAsync();
            return response.Value;
        }
        catch (RequestFailedException failure) when (IsNotFound(failure))
        {
            return null;
        }
    }

    /// <summary>A blob's content, or null if there is no such blob.</summary>
    public async Task<byte[]?> ReadAsync(string name)
    {
        BlobDownloadResult? blob = await DownloadAsync(name);
        return blob?.Content.ToArray();
    }

    /// <summary>When a blob was last written, or null if there is no such blob.</summary>
    public async Task<DateTimeOffset?> LastModifiedAsync(string name)
    {
        try
        {
            Response<BlobProperties> response = await client.GetBlobClient(name).GetPropertiesAsync();
            return response.Value.LastModified;
        }
        catch (RequestFailedException failure) when (IsNotFound(failure))
        {
            return null;
        }
    }

    /// <summary>Writes a blob whole: a reader sees all of it or none. False if the conditions do not hold.</summary>
    public async Task<bool> WriteAsync(string name, byte[] content, BlobRequestConditions? conditions = null)
    {
        BlobUploadOptions options = new()
        {
            Conditions = conditions,
            HttpHeaders = new BlobHttpHeaders { ContentType = ContentType(name) },
        };
        try
        {
            await client.GetBlobClient(name).UploadAsync(BinaryData.FromBytes(content), options);
            return true;
        }
        catch (RequestFailedException failure) when (failure.ErrorCode == BlobErrorCode.ContainerNotFound)
        {
            await client.CreateIfNotExistsAsync();
            return await WriteAsync(name, content, conditions);
        }
        catch (RequestFailedException failure) when (conditions is not null && IsUnmetCondition(failure))
        {
            return false;
        }
    }

    /// <summary>Writes a blob unless there is one of that name already. False if there is.</summary>
    public Task<bool> WriteIfAbsentAsync(string name, byte[] content) =>
        WriteAsync(name, content, new BlobRequestConditions { IfNoneMatch = ETag.All });

    /// <summary>Replaces one version of a blob. False if someone else has replaced it first.</summary>
    public Task<bool> ReplaceAsync(string name, byte[] content, ETag version) =>
        WriteAsync(name, content, new BlobRequestConditions { IfMatch = version });

    /// <summary>The names under a prefix, in order.</summary>
    public async Task<List<string>> ListAsync(string prefix = "")
    {
        List<string> names = [];
        if (!await client.ExistsAsync())
            return names;

        AsyncPageable<BlobItem> blobs = client.GetBlobsAsync(BlobTraits.None, BlobStates.None, prefix, default);
        await foreach (BlobItem blob in blobs)
            names.Add(blob.Name);
        return names;
    }

    public Task DeleteAsync(string name) => client.DeleteBlobIfExistsAsync(name);

    public async Task DeleteAllAsync(string prefix)
    {
        List<string> names = await ListAsync(prefix);
        ParallelOptions options = new() { MaxDegreeOfParallelism = DeletionsAtOnce };
        await Parallel.ForEachAsync(names, options, async (name, _) => await DeleteAsync(name));
    }

    public static string ContentType(string name) =>
        Path.GetExtension(name) switch
        {
            ".json" => "application/json",
            ".csv" => "text/csv; charset=utf-8",
            ".html" => "text/html; charset=utf-8",
            ".txt" => "text/plain; charset=utf-8",
            _ => "application/octet-stream",
        };

    private static bool IsNotFound(RequestFailedException failure) =>
        (HttpStatusCode)failure.Status is HttpStatusCode.NotFound;

    private static bool IsUnmetCondition(RequestFailedException failure) =>
        (HttpStatusCode)failure.Status is HttpStatusCode.Conflict or HttpStatusCode.PreconditionFailed;
}

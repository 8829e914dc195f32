using System.Net;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;

namespace Reliability.Storage;

/// <summary>A blob container that reads as empty until its first write creates it.</summary>
internal sealed class LazyContainer(BlobContainerClient client)
{
    public BlobContainerClient Client => client;

    /// <summary>Null if there is no such blob.</summary>
    public async Task<BlobDownloadResult?> DownloadAsync(string name)
    {
        try
        {
            return (await client.GetBlobClient(name).DownloadContentAsync()).Value;
        }
        catch (RequestFailedException missing) when (missing.Status == (int)HttpStatusCode.NotFound)
        {
            return null;
        }
    }

    public async Task<byte[]?> ReadAsync(string name) => (await DownloadAsync(name))?.Content.ToArray();

    /// <summary>Writes a blob whole: a reader sees all of it or none. False if the conditions do not hold.</summary>
    public async Task<bool> WriteAsync(string name, byte[] content, BlobRequestConditions? conditions = null)
    {
        BlobUploadOptions options = new()
        {
            Conditions = conditions,
            HttpHeaders = new() { ContentType = ContentType(name) },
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
        catch (RequestFailedException failure)
            when (conditions is not null
                && (HttpStatusCode)failure.Status is HttpStatusCode.Conflict or HttpStatusCode.PreconditionFailed
            )
        {
            return false;
        }
    }

    /// <summary>The names under a prefix, in order.</summary>
    public async Task<List<string>> ListAsync(string prefix = "")
    {
        List<string> names = [];
        if (!await client.ExistsAsync())
            return names;
        await foreach (
            BlobItem blob in client.GetBlobsAsync(BlobTraits.None, BlobStates.None, prefix, CancellationToken.None)
        )
            names.Add(blob.Name);
        return names;
    }

    public Task DeleteAsync(string name) => client.DeleteBlobIfExistsAsync(name);

    public async Task DeleteAllAsync(string prefix) =>
        await Parallel.ForEachAsync(
            await ListAsync(prefix),
            new ParallelOptions { MaxDegreeOfParallelism = 16 },
            async (name, _) => await DeleteAsync(name)
        );

    public static string ContentType(string name) =>
        Path.GetExtension(name) switch
        {
            ".json" => "application/json",
            ".csv" => "text/csv; charset=utf-8",
            ".html" => "text/html; charset=utf-8",
            ".txt" => "text/plain; charset=utf-8",
            _ => "application/octet-stream",
        };
}

using System.Net;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Reliability.Formats.Sources;

namespace Reliability.Storage;

/// <summary>The blobs under one folder. A case there can name nothing outside it.</summary>
internal sealed class BlobFolderSource(BlobContainerClient container, string prefix) : IFileSource
{
    /// <summary>The case that starts from a blob.</summary>
    public static StudyLocation Locate(BlobContainerClient container, string blobName)
    {
        string prefix = blobName[..(blobName.LastIndexOf('/') + 1)];
        return new(
            new BlobFolderSource(container, prefix),
            prefix.TrimEnd('/').Split('/')[^1],
            blobName[prefix.Length..]
        );
    }

    /// <summary>Whether a blob is a case, rather than a table that some case names.</summary>
    public static bool IsCase(string blobName) =>
        Path.GetExtension(blobName).ToUpperInvariant() is not (".CSV" or ".TSV" or ".TXT" or ".MD" or "")
        && !Path.GetFileName(blobName).StartsWith('.')
        && !blobName.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase);

    /// <remarks>The stream knows its length at once, and downloads only what is read. A failure of the service is no <see cref="IOException"/>, so it is retried.</remarks>
    public Stream? Open(string name)
    {
        string inside = RelativeName.Confine(name)
            ?? throw new IOException("a case may name only files inside its own blob folder.");
        try
        {
            return inside.Length == 0
                ? null
                : container.GetBlobClient(prefix + inside).OpenRead(new BlobOpenReadOptions(allowModifications: false));
        }
        catch (RequestFailedException missing)
            when ((HttpStatusCode)missing.Status is HttpStatusCode.NotFound or HttpStatusCode.BadRequest)
        {
            return null;
        }
    }
}

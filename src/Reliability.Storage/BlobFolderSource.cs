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
        int fileStart = blobName.LastIndexOf('/') + 1;
        string prefix = blobName[..fileStart];
        string file = blobName[fileStart..];
        string folderName = prefix.TrimEnd('/').Split('/').Last();
        return new StudyLocation(new BlobFolderSource(container, prefix), folderName, file);
    }

    /// <summary>Whether a blob is a case, rather than a table that some case names.</summary>
    public static bool IsCase(string blobName)
    {
        string extension = Path.GetExtension(blobName).ToUpperInvariant();
        bool isTableOrNote = extension is ".CSV" or ".TSV" or ".TXT" or ".MD" or "";
        bool isHidden = Path.GetFileName(blobName).StartsWith('.');
        bool isSchema = blobName.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase);
        return !isTableOrNote && !isHidden && !isSchema;
    }

    /// <remarks>
    /// The stream knows its length at once, and downloads only what is read. A failure of the service is not an
    /// <see cref="IOException"/>, so it is retried rather than blamed on the case.
    /// </remarks>
    public Stream? Open(string name)
    {
        string? confinedName = RelativeName.Confine(name);
        if (confinedName is null)
            throw new IOException("a case may name only files inside its own blob folder.");
        if (confinedName.Length == 0)
            return null;

        try
        {
            BlobClient blob = container.GetBlobClient(prefix + confinedName);
            return blob.OpenRead(new BlobOpenReadOptions(allowModifications: false));
        }
        catch (RequestFailedException failure) when (MeansNoSuchBlob(failure))
        {
            return null;
        }
    }

    private static bool MeansNoSuchBlob(RequestFailedException failure) =>
        (HttpStatusCode)failure.Status is HttpStatusCode.NotFound or HttpStatusCode.BadRequest;
}

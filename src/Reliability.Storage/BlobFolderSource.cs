using System.Net;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Reliability.Formats.Sources;

namespace Reliability.Storage;

/// <summary>The blobs under one folder. A case there can name nothing outside it.</summary>
internal sealed class BlobFolderSource(BlobContainerClient container, string prefix) : IFileSource
{
    private readonly Dictionary<string, string[]> listingByFolder = [];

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
        bool isTableOrNote = extension is ".CSV" or ".TSV" or ".PARQUET" or ".TXT" or ".MD" or "";
        bool isClutter = Clutter.Includes(Path.GetFileName(blobName));
        bool isSchema = blobName.EndsWith(".schema.json", StringComparison.OrdinalIgnoreCase);
        return !isTableOrNote && !isClutter && !isSchema;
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

        if (OpenExactly(confinedName) is { } stream)
            return stream;

        string? respelled = LetterCase.Respell(confinedName, EntriesOf);
        return respelled is null ? null : OpenExactly(respelled);
    }

    public IEnumerable<string> List(string folder, Func<string, bool> isWanted) =>
        Listing(folder).Where(name => !name.EndsWith('/') && isWanted(name));

    private static bool MeansNoSuchBlob(RequestFailedException failure) =>
        (HttpStatusCode)failure.Status is HttpStatusCode.NotFound or HttpStatusCode.BadRequest;

    private Stream? OpenExactly(string name)
    {
        try
        {
            BlobClient blob = container.GetBlobClient(prefix + name);
            return blob.OpenRead(new BlobOpenReadOptions(allowModifications: false));
        }
        catch (RequestFailedException failure) when (MeansNoSuchBlob(failure))
        {
            return null;
        }
    }

    private IEnumerable<string> EntriesOf(string folder) =>
        Listing(folder).Select(name => name[folder.Length..].TrimEnd('/'));

    /// <summary>The blobs and the subfolders, whose names end with a slash. Each folder is listed only once.</summary>
    private string[] Listing(string folder)
    {
        if (listingByFolder.TryGetValue(folder, out string[]? known))
            return known;

        GetBlobsByHierarchyOptions oneLevel = new() { Prefix = prefix + folder, Delimiter = "/" };
        IEnumerable<string> names = container
            .GetBlobsByHierarchy(oneLevel)
            .Select(item => item.Prefix ?? item.Blob.Name);
        string[] listing = [.. names.Select(name => name[prefix.Length..])];
        listingByFolder.Add(folder, listing);
        return listing;
    }
}

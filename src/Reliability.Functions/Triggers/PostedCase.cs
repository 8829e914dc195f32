using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Extensions.Primitives;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.SystemTables;
using Reliability.Formats.Tables;
using Reliability.Formats.Tables.Finding;
using Reliability.Storage;

namespace Reliability.Functions.Triggers;

/// <summary>A case in an HTTP request. The body is its one file, and the query gives its name and settings.</summary>
internal sealed class PostedCase(string fileName, byte[] content, SettingValue[] options) : IFileSource
{
    /// <summary>Flex Consumption takes no larger request. Larger cases go to the cases container.</summary>
    public const int MaxMegabytes = 200;

    private const long MaxBytes = MaxMegabytes * 1_000_000L;

    /// <summary>Every key that the query may have. The function key may be given as <c>code</c>.</summary>
    public static readonly string[] QueryKeys = ["file", "code", .. SettingCatalogue.Keys];

    public string FileName => fileName;

    private static ReadOnlySpan<byte> ZipSignature => "PK"u8;

    /// <summary>Null if the body is too large.</summary>
    public static async Task<PostedCase?> ReadAsync(HttpRequest request)
    {
        byte[]? body = await ReadBodyAsync(request);
        if (body is null)
            return null;
        return new PostedCase(ChooseFileName(request.Query, body), body, ReadOptions(request.Query));
    }

    public CaseBundle Capture() => CaseBundle.Capture(new StudyLocation(this, FolderName: "", fileName), options);

    /// <remarks>Every study looks for the optional tables, so those are simply absent.</remarks>
    public Stream? Open(string name)
    {
        if (name == fileName)
            return new MemoryStream(content);

        IEnumerable<TableSchema> optionalTables = SystemReader.Schemas.Except(SystemReader.Essential);
        if (optionalTables.SelectMany(table => TableFinder.DefaultFiles(table, isRequired: false)).Contains(name))
            return null;
        throw new IOException("a request holds one file. Send a zip, or put the tables in the study file.");
    }

    /// <summary>Null if the body is too large, which a stated length shows before any of it is read.</summary>
    private static async Task<byte[]?> ReadBodyAsync(HttpRequest request)
    {
        IFeatureCollection features = request.HttpContext.Features;
        features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = MaxBytes;
        try
        {
            using MemoryStream body = new();
            await request.Body.CopyToAsync(body);
            return body.ToArray();
        }
        catch (BadHttpRequestException refusal) when (refusal.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return null;
        }
    }

    private static string ChooseFileName(IQueryCollection query, byte[] body)
    {
        StringValues given = query["file"];
        if (given.Count == 1 && !string.IsNullOrEmpty(given[0]))
            return given.ToString();

        bool isZip = body.AsSpan().StartsWith(ZipSignature);
        return isZip ? "study.zip" : StandardNames.Study;
    }

    private static SettingValue[] ReadOptions(IQueryCollection query)
    {
        List<SettingValue> options = [];
        foreach (Setting setting in SettingCatalogue.All)
        {
            if (!query.TryGetValue(setting.Key, out StringValues given))
                continue;

            InputPlace place = new(null, Key: setting.Key);
            options.Add(new SettingValue(setting, given.ToString().Trim(), place));
        }
        return [.. options];
    }
}

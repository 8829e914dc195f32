using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.Text;
using Reliability.Functions.Logging;
using Reliability.Functions.Studies;
using Reliability.Storage;

namespace Reliability.Functions.Triggers;

/// <summary>The HTTP routes, each behind a function key.</summary>
internal sealed class HttpRoutes(StudyStore store, ILogger<HttpRoutes> logger)
{
    private const int PageSize = 100;

    // Flex Consumption takes no larger request. Larger cases go to the cases container.
    private const int MaxBodyMegabytes = 200;

    private static readonly string[] QueryKeys = ["file", "code", .. SettingCatalogue.Keys];

    /// <summary>The body is the case's file, and the query gives its name and any settings.</summary>
    [Function(nameof(SubmitStudy))]
    public async Task<IResult> SubmitStudy(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "studies")] HttpRequest request,
        [DurableClient] DurableTaskClient client
    )
    {
        if (request.Query.Keys.FirstOrDefault(key => !QueryKeys.Contains(key)) is string unknown)
            return Problem(
                StatusCodes.Status400BadRequest,
                $"Unknown parameter {Spelling.Quote(unknown)}. {Spelling.Suggest(unknown, QueryKeys)}"
            );
        if (await ReadBodyAsync(request) is not byte[] body)
            return Problem(
                StatusCodes.Status413PayloadTooLarge,
                $"The case is larger than the limit of {MaxBodyMegabytes} MB for a request. Upload it to the cases container."
            );

        string file =
            request.Query["file"] is [{ Length: > 0 } given] ? given
            : body is [(byte)'P', (byte)'K', ..] ? "study.zip"
            : StandardNames.Study;
        SettingValue[] options =
        [
            .. SettingCatalogue
                .All.Where(setting => request.Query.ContainsKey(setting.Key))
                .Select(setting => new SettingValue(
                    setting,
                    request.Query[setting.Key].ToString().Trim(),
                    new InputPlace(null, Key: setting.Key)
                )),
        ];
        CaseBundle bundle = CaseBundle.Capture(new(new OneFile(file, body), "", file), options);
        StudyStatus status = await store.AdmitAsync(bundle.StudyId(), bundle, file);
        logger.Admitted(status.Id, status.Case, status.State);
        await StudyOrchestration.StartAsync(client, status);

        request.HttpContext.Response.Headers.Location = $"/api/studies/{status.Id}";
        return Status(status, status.HasEnded ? StatusCodes.Status200OK : StatusCodes.Status202Accepted);
    }

    [Function(nameof(ListStudies))]
    public async Task<IResult> ListStudies(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "studies")] HttpRequest request
    ) => Results.Json(await store.ListAsync(request.Query["after"], PageSize), StatusJson.Default.StudyStatusArray);

    [Function(nameof(GetStatus))]
    public async Task<IResult> GetStatus(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "studies/{id}")] HttpRequest request
    ) => await store.GetAsync(Id(request)) is StudyStatus status ? Status(status) : NoSuchStudy();

    [Function(nameof(GetResult))]
    public async Task<IResult> GetResult(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "studies/{id}/result/{file?}")] HttpRequest request
    )
    {
        if (await store.GetAsync(Id(request)) is not StudyStatus status)
            return NoSuchStudy();
        if (!status.HasResult)
            return Status(status, StatusCodes.Status409Conflict);

        string name = $"{status.Id}/{request.RouteValues["file"] ?? StandardNames.Result}";
        return
            (await store.Results.ListAsync($"{status.Id}/")).Contains(name)
            && await store.Results.ReadAsync(name) is byte[] content
            ? Results.Bytes(content, LazyContainer.ContentType(name))
            : Problem(StatusCodes.Status404NotFound, "The result has no such file.");
    }

    [Function(nameof(CancelStudy))]
    public async Task<IResult> CancelStudy(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "studies/{id}/cancel")] HttpRequest request
    ) =>
        await store.CancelAsync(Id(request)) is StudyStatus status
            ? Status(status, status.HasEnded ? StatusCodes.Status200OK : StatusCodes.Status202Accepted)
            : NoSuchStudy();

    private static string Id(HttpRequest request) => $"{request.RouteValues["id"]}";

    private static IResult Status(StudyStatus status, int code = StatusCodes.Status200OK) =>
        Results.Json(status, StatusJson.Default.StudyStatus, statusCode: code);

    private static IResult NoSuchStudy() => Problem(StatusCodes.Status404NotFound, "There is no study with this id.");

    private static IResult Problem(int code, string error) =>
        Results.Json(new { error }, JsonSerializerOptions.Web, statusCode: code);

    /// <summary>Null if the body is too large, which a stated length shows before any of it is read.</summary>
    private static async Task<byte[]?> ReadBodyAsync(HttpRequest request)
    {
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize =
            MaxBodyMegabytes * 1_000_000L;
        try
        {
            using MemoryStream body = new();
            await request.Body.CopyToAsync(body);
            return body.ToArray();
        }
        catch (BadHttpRequestException refused) when (refused.StatusCode == StatusCodes.Status413PayloadTooLarge)
        {
            return null;
        }
    }

    private sealed class OneFile(string file, byte[] content) : IFileSource
    {
        public Stream Open(string name) =>
            name == file
                ? new MemoryStream(content)
                : throw new IOException("a request holds one file. Send a zip, or put the tables in the study file.");
    }
}

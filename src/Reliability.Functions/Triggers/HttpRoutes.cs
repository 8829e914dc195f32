using System.Text.Json;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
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

    [Function(nameof(SubmitStudy))]
    public async Task<IResult> SubmitStudy(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "studies")] HttpRequest request,
        [DurableClient] DurableTaskClient client
    )
    {
        string? unknownKey = request.Query.Keys.FirstOrDefault(key => !PostedCase.QueryKeys.Contains(key));
        if (unknownKey is not null)
            return UnknownParameter(unknownKey);

        PostedCase? posted = await PostedCase.ReadAsync(request);
        if (posted is null)
            return TooLarge();

        CaseBundle bundle = posted.Capture();
        StudyStatus status = await store.AdmitAsync(bundle.StudyId(), bundle, origin: posted.FileName);
        logger.Admitted(status.Id, status.Case, status.State);
        await StudyOrchestration.StartAsync(client, status);

        request.HttpContext.Response.Headers.Location = $"/api/studies/{status.Id}";
        return AcceptedUnlessEnded(status);
    }

    [Function(nameof(ListStudies))]
    public async Task<IResult> ListStudies(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "studies")] HttpRequest request
    )
    {
        StudyStatus[] page = await store.ListAsync(request.Query["after"], PageSize);
        return Results.Json(page, StatusJson.Default.StudyStatusArray);
    }

    [Function(nameof(GetStatus))]
    public async Task<IResult> GetStatus(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "studies/{id}")] HttpRequest request
    )
    {
        StudyStatus? status = await store.GetAsync(StudyId(request));
        return status is null ? NoSuchStudy() : Status(StatusCodes.Status200OK, status);
    }

    [Function(nameof(GetResult))]
    public async Task<IResult> GetResult(
        [HttpTrigger(AuthorizationLevel.Function, "get", Route = "studies/{id}/result/{file?}")] HttpRequest request
    )
    {
        StudyStatus? status = await store.GetAsync(StudyId(request));
        if (status is null)
            return NoSuchStudy();
        if (!status.HasResult)
            return Status(StatusCodes.Status409Conflict, status);

        string file = request.RouteValues["file"]?.ToString() ?? StandardNames.Result;
        byte[]? content = await store.ReadResultFileAsync(status.Id, file);
        if (content is null)
            return Problem(StatusCodes.Status404NotFound, "The result has no such file.");
        return Results.Bytes(content, LazyContainer.ContentType(file));
    }

    [Function(nameof(CancelStudy))]
    public async Task<IResult> CancelStudy(
        [HttpTrigger(AuthorizationLevel.Function, "post", Route = "studies/{id}/cancel")] HttpRequest request
    )
    {
        StudyStatus? status = await store.CancelAsync(StudyId(request));
        return status is null ? NoSuchStudy() : AcceptedUnlessEnded(status);
    }

    private static string StudyId(HttpRequest request) => request.RouteValues["id"]?.ToString() ?? "";

    private static IResult AcceptedUnlessEnded(StudyStatus status) =>
        Status(status.HasEnded ? StatusCodes.Status200OK : StatusCodes.Status202Accepted, status);

    private static IResult Status(int code, StudyStatus status) =>
        Results.Json(status, StatusJson.Default.StudyStatus, statusCode: code);

    private static IResult NoSuchStudy() => Problem(StatusCodes.Status404NotFound, "There is no study with this id.");

    private static IResult UnknownParameter(string key) =>
        Problem(
            StatusCodes.Status400BadRequest,
            $"Unknown parameter {Spelling.Quote(key)}. {Spelling.Suggest(key, PostedCase.QueryKeys)}"
        );

    private static IResult TooLarge() =>
        Problem(
            StatusCodes.Status413PayloadTooLarge,
            $"The case is larger than the limit of {PostedCase.MaxMegabytes} MB for a request. "
                + "Upload it to the cases container."
        );

    private static IResult Problem(int code, string error) =>
        Results.Json(new { error }, JsonSerializerOptions.Web, statusCode: code);
}

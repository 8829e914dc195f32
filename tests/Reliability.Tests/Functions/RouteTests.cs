using System.Net;
using System.Net.Http.Json;
using Reliability.Storage;
using static Reliability.Tests.Functions.PipelineClient;

namespace Reliability.Tests.Functions;

[Collection(nameof(SharedPipeline))]
public sealed class RouteTests(SharedPipeline.Fixture pipeline)
{
    private readonly HttpClient http = pipeline.Emulator.Http;

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Fact]
    public async Task A_submitted_case_is_listed_and_gives_the_command_lines_result()
    {
        byte[] zip = Zip("rts79");

        using HttpResponseMessage accepted = await SubmitAsync("file=posted.zip&cov=0.01&seed=5", zip);
        string id = (await StatusOfAsync(accepted)).Id;
        await pipeline.Client.EndOfAsync(id);

        Assert.Equal(HttpStatusCode.Accepted, accepted.StatusCode);
        Assert.Equal(
            StudyState.Completed,
            (await StatusOfAsync(await http.GetAsync(accepted.Headers.Location, Token))).State
        );
        AssertSameResult(
            (await RunLocallyAsync("posted.zip", zip, "--cov", "0.01", "--seed", "5")).Output,
            await http.GetStringAsync($"api/studies/{id}/result", Token)
        );
        Assert.StartsWith(
            "<!DOCTYPE html>",
            await http.GetStringAsync($"api/studies/{id}/result/report.html", Token),
            StringComparison.Ordinal
        );
        Assert.Contains(
            (await http.GetFromJsonAsync("api/studies", StatusJson.Default.StudyStatusArray, Token))!,
            status => status.Id == id
        );
        Assert.Equal(HttpStatusCode.OK, (await SubmitAsync("file=posted.zip&seed=5&cov=0.01", zip)).StatusCode);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await http.GetAsync($"api/studies/{id}/result/other.csv", Token)).StatusCode
        );
    }

    [Fact]
    public async Task A_cancelled_study_keeps_its_result_so_far_and_can_be_submitted_again()
    {
        const string Query = "file=long.zip&method=plain&years=40000000";
        byte[] zip = Zip("rbts");
        string id = (await StatusOfAsync(await SubmitAsync(Query, zip))).Id;
        StudyProgress progress = await UntilAsync(async () =>
            (await StatusOfAsync(await http.GetAsync($"api/studies/{id}", Token))).Progress is { Years: > 1000 } far
                ? far
                : null
        );
        Assert.Equal(HttpStatusCode.Conflict, (await http.GetAsync($"api/studies/{id}/result", Token)).StatusCode);

        Assert.Equal(
            HttpStatusCode.Accepted,
            (await http.PostAsync($"api/studies/{id}/cancel", null, Token)).StatusCode
        );

        Assert.Equal(StudyState.Cancelled, (await pipeline.Client.EndOfAsync(id)).State);
        StudyResult result = ResultFiles.FromJson(await http.GetStringAsync($"api/studies/{id}/result", Token));
        Assert.False(result.Converged);
        Assert.InRange(result.Years, progress.Years, 39_999_999);
        Assert.Equal(
            11.075,
            result.Indices.LoleHoursPerYear.Value,
            4 * double.Hypot(0.032, result.Indices.LoleHoursPerYear.StandardError)
        );

        Assert.Equal(2, (await StatusOfAsync(await SubmitAsync(Query, zip))).Attempt);
        Assert.Equal(0, (await pipeline.Client.CommandAsync("cancel", id)).ExitCode);
        Assert.Equal(StudyState.Cancelled, (await pipeline.Client.EndOfAsync(id)).State);
    }

    [Fact]
    public async Task A_study_file_that_holds_its_tables_is_a_whole_case()
    {
        byte[] study =
            """
            {"formatVersion": 1, "settings": {"method": "exact", "network": "copper-plate"}, "tables": {
              "buses": [{"bus": "A", "peak_load_mw": 50}], "branches": [], "load": [{"hour": 1, "load_pu": 1}],
              "generators": [{"id": "G", "bus": "A", "capacity_mw": 60, "mttf_h": 900, "mttr_h": 100}]}}
            """u8.ToArray();

        using HttpResponseMessage accepted = await SubmitAsync("file=inline.json", study);

        StudyStatus ended = await pipeline.Client.EndOfAsync((await StatusOfAsync(accepted)).Id);
        StudyResult result = Assert.IsType<StudyResult>(await pipeline.Client.Store.ReadResultAsync(ended));
        Assert.Equal(0.1, result.Indices.Lolp.Value, precision: 12);
    }

    [Fact]
    public async Task Bad_requests_are_told_why()
    {
        using HttpResponseMessage misspelt = await SubmitAsync("sead=5", Zip("rbts"));

        Assert.Equal(HttpStatusCode.BadRequest, misspelt.StatusCode);
        Assert.Contains("seed", await misspelt.Content.ReadAsStringAsync(Token), StringComparison.Ordinal);
        Assert.Equal(HttpStatusCode.NotFound, (await http.GetAsync("api/studies/nothing", Token)).StatusCode);
        Assert.Equal(
            HttpStatusCode.NotFound,
            (await http.PostAsync("api/studies/No%20Thing/cancel", null, Token)).StatusCode
        );
    }

    [Theory]
    [
        InlineData("POST", "studies"),
        InlineData("GET", "studies"),
        InlineData("GET", "studies/a"),
        InlineData("GET", "studies/a/result"),
        InlineData("POST", "studies/a/cancel")
    ]
    public async Task Every_route_needs_the_key(string method, string route)
    {
        using HttpClient stranger = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = http.BaseAddress };

        Assert.Equal(
            HttpStatusCode.Unauthorized,
            (await stranger.SendAsync(new(new(method), $"api/{route}"), Token)).StatusCode
        );
    }

    private static async Task<StudyStatus> StatusOfAsync(HttpResponseMessage response) =>
        (await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync(StatusJson.Default.StudyStatus, Token))!;

    private Task<HttpResponseMessage> SubmitAsync(string query, byte[] body) =>
        http.PostAsync($"api/studies?{query}", new ByteArrayContent(body), Token);
}

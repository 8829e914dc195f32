using System.Net;
using Azure.Storage.Blobs;
using Reliability.Tests.Support;

namespace Reliability.Tests.Emulator;

public class HostTests(HostTests.Running running) : IClassFixture<HostTests.Running>
{
    private readonly EmulatorProcess emulator = running.Emulator;

    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Theory]
    [InlineData("GET", "api/studies", null, HttpStatusCode.Unauthorized)]
    [InlineData("GET", "api/studies", "wrong", HttpStatusCode.Unauthorized)]
    [InlineData("GET", "api/studies?code=wrong", null, HttpStatusCode.Unauthorized)]
    [InlineData("POST", "admin/functions/Nightly", "wrong", HttpStatusCode.Unauthorized)]
    [InlineData(
        "POST",
        "runtime/webhooks/blobs?functionName=Host.Functions.CaseUploaded",
        null,
        HttpStatusCode.Unauthorized
    )]
    [InlineData("GET", "api/studies", "right", HttpStatusCode.OK)]
    [InlineData("GET", "api/studies?code=right", null, HttpStatusCode.OK)]
    [InlineData("POST", "admin/functions/Nightly", "right", HttpStatusCode.Accepted)]
    [InlineData("POST", "admin/functions/Absent", "right", HttpStatusCode.NotFound)]
    public async Task Only_the_right_key_opens_a_route(
        string method,
        string route,
        string? key,
        HttpStatusCode expected
    )
    {
        using HttpClient client = new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = emulator.BaseUrl };
        using HttpRequestMessage request = new(new HttpMethod(method), route);
        if (key is not null)
            request.Headers.Add("x-functions-key", key);

        using HttpResponseMessage response = await client.SendAsync(request, Cancel);

        Assert.Equal(expected, response.StatusCode);
    }

    [Fact]
    public async Task An_upload_reaches_the_worker_under_its_exact_name()
    {
        const string Name = "north grid/winter 100% + é#1.json";

        await new BlobContainerClient(emulator.ConnectionString, "cases").UploadBlobAsync(
            Name,
            BinaryData.FromString("{}"),
            Cancel
        );

        await emulator.WaitForOutputAsync(Name);
    }

    [Fact]
    public async Task The_answer_to_a_body_that_the_worker_does_not_read_arrives()
    {
        using ByteArrayContent body = new(new byte[40_000_000]);

        using HttpResponseMessage response = await emulator.Http.PostAsync("api/studies?unknown=1", body, Cancel);

        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    [Fact]
    public async Task A_function_that_throws_answers_500_and_its_exception_is_printed()
    {
        string refused = emulator.ConnectionString.Replace(
            "AccountKey=Eby8",
            "AccountKey=AAAA",
            StringComparison.Ordinal
        );
        await using EmulatorProcess other = await EmulatorProcess.StartAsync("--worker-storage", refused);

        using HttpResponseMessage response = await other.Http.GetAsync("api/studies", Cancel);

        Assert.Equal(HttpStatusCode.InternalServerError, response.StatusCode);
        await other.WaitForOutputAsync("AuthorizationFailure");
    }

    public sealed class Running : IAsyncLifetime
    {
        internal EmulatorProcess Emulator { get; private set; } = null!;

        public async ValueTask InitializeAsync() => Emulator = await EmulatorProcess.StartAsync("--key", "right");

        public ValueTask DisposeAsync() => Emulator?.DisposeAsync() ?? default;
    }
}

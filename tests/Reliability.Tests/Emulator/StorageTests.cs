using System.Net;
using System.Net.Sockets;
using System.Text.Json.Nodes;
using Azure.Storage.Blobs;
using Reliability.Tests.Support;

namespace Reliability.Tests.Emulator;

public class StorageTests
{
    private static CancellationToken Cancel => TestContext.Current.CancellationToken;

    [Fact, LongCheck]
    public async Task Data_outlives_a_run_in_the_folder_asked_for()
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signal to send to one process.");
        using StudyFolder data = new();
        await using (EmulatorProcess first = await EmulatorProcess.StartAsync("--no-host", "--data", data.Folder))
        {
            await Case(first, "kept.json").UploadAsync(BinaryData.FromString("kept"), Cancel);
            await first.SignalAsync("TERM");
            Assert.Equal(0, await first.WaitForExitAsync());
        }

        await using EmulatorProcess second = await EmulatorProcess.StartAsync("--no-host", "--data", data.Folder);

        Assert.Equal("kept", (await Case(second, "kept.json").DownloadContentAsync(Cancel)).Value.Content.ToString());
    }

    [Fact, LongCheck]
    public async Task The_relay_repeats_an_event_until_it_is_accepted_and_a_later_relay_does_not()
    {
        await using EmulatorProcess azurite = await EmulatorProcess.StartAsync("--no-host");
        string port = $"{FreePort()}";
        string[] relay = ["--no-host", "--storage", azurite.ConnectionString, "--port", port];
        using HttpListener host = new() { Prefixes = { $"http://127.0.0.1:{port}/" } };

        await using (EmulatorProcess first = await EmulatorProcess.StartAsync(relay))
        {
            await Case(azurite, "a.json").UploadAsync(BinaryData.FromString("{}"), Cancel);
            await first.WaitForOutputAsync("Uploads cannot be announced");
            host.Start();
            Assert.EndsWith("/cases/a.json", await AnswerAsync(host, HttpStatusCode.ServiceUnavailable));
            Assert.EndsWith("/cases/a.json", await AnswerAsync(host, HttpStatusCode.Accepted));

            // Events go in order of name, so the next one shows that the receipt for this one has been written.
            await Case(azurite, "b.json").UploadAsync(BinaryData.FromString("{}"), Cancel);
            Assert.EndsWith("/cases/b.json", await AnswerAsync(host, HttpStatusCode.ServiceUnavailable));
        }

        await using EmulatorProcess second = await EmulatorProcess.StartAsync([.. relay, "--key", "second"]);

        Assert.EndsWith("/cases/b.json", await AnswerAsync(host, HttpStatusCode.Accepted, onlyKey: "second"));
    }

    private static BlobClient Case(EmulatorProcess emulator, string name) =>
        new(emulator.ConnectionString, "cases", name);

    /// <summary>Answers the next event, and returns the URL of its blob.</summary>
    private static async Task<string> AnswerAsync(HttpListener host, HttpStatusCode status, string? onlyKey = null)
    {
        HttpListenerContext call;
        do call = await host.GetContextAsync().WaitAsync(TimeSpan.FromMinutes(1), Cancel);
        while (onlyKey is not null && call.Request.Headers["x-functions-key"] != onlyKey);

        Assert.Equal("/runtime/webhooks/blobs?functionName=Host.Functions.CaseUploaded", call.Request.RawUrl);
        JsonNode events = (await JsonNode.ParseAsync(call.Request.InputStream, cancellationToken: Cancel))!;
        call.Response.StatusCode = (int)status;
        call.Response.Close();
        return (string)events[0]!["data"]!["url"]!;
    }

    private static int FreePort()
    {
        using TcpListener probe = new(IPAddress.Loopback, 0);
        probe.Start();
        return ((IPEndPoint)probe.LocalEndpoint).Port;
    }
}

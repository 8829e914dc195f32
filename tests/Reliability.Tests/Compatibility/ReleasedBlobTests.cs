using System.Text.Json.Nodes;
using Azure.Storage.Blobs;
using Reliability.Tests.Functions;

namespace Reliability.Tests.Compatibility;

/// <summary>
/// The blob layout stays, and what a release left in it still opens. These tests spell out the names of containers and
/// blobs, which the pipeline's own tests take from the product. Those already spell out the HTTP routes.
/// </summary>
[Collection(nameof(SharedPipeline))]
public sealed class ReleasedBlobTests(SharedPipeline.Fixture pipeline)
{
    private readonly BlobServiceClient storage = new(pipeline.Emulator.ConnectionString);

    public static TheoryData<string, string> Statuses => Releases.WithEachFileIn("statuses");

    public static TheoryData<string> AllReleases => Releases.All();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    [Theory]
    [MemberData(nameof(Statuses))]
    public async Task A_status_blob_opens_with_every_value(string release, string file)
    {
        string released = Releases.Text(release, "statuses", file);
        string id = await StoreStatusAsync(released);

        Kept.Values(released, await pipeline.Emulator.Http.GetStringAsync($"api/studies/{id}", Token));
    }

    [Theory]
    [MemberData(nameof(AllReleases))]
    public async Task A_stored_result_is_fetched_with_every_value(string release)
    {
        string released = Releases.Text(release, "saved-results", "critical-states.json");
        string id = await StoreStatusAsync(Releases.Text(release, "statuses", "completed.json"));
        await StoreAsync("results", $"{id}/result.json", released);

        var fetched = await pipeline.Client.CommandAsync("fetch", id, "--json");

        Assert.Equal(0, fetched.ExitCode);
        Kept.Values(released, fetched.Output);
    }

    [Fact]
    public async Task A_bad_upload_to_cases_leaves_its_status_and_its_error_where_they_have_always_been()
    {
        await StoreAsync("cases", "layout.json", "{");

        string id = await PipelineClient.UntilAsync(async () =>
            (await pipeline.Client.StudiesOfAsync("cases/layout.json")).FirstOrDefault()?.Id
        );
        await pipeline.Client.EndOfAsync(id);

        Assert.True(await ExistsAsync("status", $"{id}.json"));
        Assert.True(await ExistsAsync("results", $"{id}/error.txt"));
    }

    [Fact]
    public void The_other_containers_keep_their_names()
    {
        Assert.Equal("nightly", pipeline.Client.Store.Nightly.Client.Name);
        Assert.Equal("work", pipeline.Client.Store.Work.Client.Name);
    }

    private async Task<bool> ExistsAsync(string containerName, string blobName) =>
        await storage.GetBlobContainerClient(containerName).GetBlobClient(blobName).ExistsAsync(Token);

    /// <summary>Returns the study's id.</summary>
    private async Task<string> StoreStatusAsync(string status)
    {
        string id = (string)JsonNode.Parse(status)!["id"]!;
        await StoreAsync("status", $"{id}.json", status);
        return id;
    }

    private async Task StoreAsync(string containerName, string blobName, string text)
    {
        BlobContainerClient container = storage.GetBlobContainerClient(containerName);
        await container.CreateIfNotExistsAsync(cancellationToken: Token);
        await container.GetBlobClient(blobName).UploadAsync(BinaryData.FromString(text), overwrite: true, Token);
    }
}

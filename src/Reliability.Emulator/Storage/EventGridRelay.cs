using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Storage;

/// <summary>Stands in for Event Grid, which Azurite lacks: posts a BlobCreated event for each new version of a blob.</summary>
/// <remarks>
/// Delivery is at least once, as on Azure. A receipt is written to storage after the host accepts an event, so a relay
/// that starts later delivers only what the others missed. Two relays that see a blob at the same moment both deliver it.
/// </remarks>
internal sealed partial class EventGridRelay(BlobServiceClient storage, FunctionDefinition[] subscribers, ILogger log)
    : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(300);

    private readonly BlobContainerClient receipts = storage.GetBlobContainerClient("emulator-event-receipts");
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly HashSet<string> delivered = [];

    /// <summary>Creates the containers that the app's blob triggers watch.</summary>
    public static async Task<EventGridRelay> CreateAsync(
        BlobServiceClient storage,
        FunctionApp app,
        ILoggerFactory logs,
        CancellationToken stop
    )
    {
        FunctionDefinition[] subscribers = [.. app.Functions.Where(function => function.Trigger.IsEventGridBlob)];
        EventGridRelay relay = new(storage, subscribers, logs.CreateLogger<EventGridRelay>());
        try
        {
            foreach (BlobContainerClient container in subscribers.Select(relay.ContainerOf).Append(relay.receipts))
                await container.CreateIfNotExistsAsync(cancellationToken: stop);
            return relay;
        }
        catch (Exception failure) when (failure is RequestFailedException or AggregateException)
        {
            relay.Dispose();
            throw new EmulatorException(
                $"The storage at {storage.Uri} cannot be used: {failure.GetBaseException().Message}"
            );
        }
    }

    /// <summary>Delivers events to the <paramref name="host"/> until stopped, and retries whatever fails.</summary>
    public async Task RunAsync(Uri host, string key, CancellationToken stop)
    {
        http.BaseAddress = host;
        http.DefaultRequestHeaders.Add("x-functions-key", key);
        http.DefaultRequestHeaders.Add("aeg-event-type", "Notification");

        bool failing = false;
        while (true)
        {
            try
            {
                foreach (FunctionDefinition function in subscribers)
                    await DeliverNewAsync(function, stop);
                failing = false;
            }
            catch (Exception failure)
                when (failure
                        is HttpRequestException
                            or RequestFailedException
                            or AggregateException
                            or TaskCanceledException { InnerException: TimeoutException }
                )
            {
                if (!failing)
                    LogRetrying(log, host, failure.GetBaseException().Message);
                failing = true;
            }
            await Task.Delay(Interval, stop);
        }
    }

    public void Dispose() => http.Dispose();

    private BlobContainerClient ContainerOf(FunctionDefinition function) =>
        storage.GetBlobContainerClient(function.Trigger.Container);

    private async Task DeliverNewAsync(FunctionDefinition function, CancellationToken stop)
    {
        BlobContainerClient container = ContainerOf(function);
        await foreach (BlobItem blob in container.GetBlobsAsync(cancellationToken: stop))
        {
            string version = $"{function.Name}/{blob.Properties.ETag}/{blob.Name}";
            if (delivered.Contains(version))
                continue;

            BlobClient receipt = receipts.GetBlobClient(
                Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(version)))
            );
            if (!await receipt.ExistsAsync(stop))
            {
                using JsonContent events = JsonContent.Create(new[] { BlobCreated(container, blob) });
                using HttpResponseMessage response = await http.PostAsync(
                    $"runtime/webhooks/blobs?functionName=Host.Functions.{function.Name}",
                    events,
                    stop
                );
                response.EnsureSuccessStatusCode();
                await receipt.UploadAsync(BinaryData.FromString(version), overwrite: true, stop);
            }
            delivered.Add(version);
        }
    }

    private static object BlobCreated(BlobContainerClient container, BlobItem blob) =>
        new
        {
            id = Guid.NewGuid(),
            eventType = "Microsoft.Storage.BlobCreated",
            eventTime = blob.Properties.LastModified,
            subject = $"/blobServices/default/containers/{container.Name}/blobs/{blob.Name}",
            dataVersion = "",
            data = new
            {
                url = container.GetBlobClient(blob.Name).Uri.AbsoluteUri,
                eTag = blob.Properties.ETag.ToString()?.Trim('"'),
                blobType = $"{blob.Properties.BlobType}Blob",
                contentLength = blob.Properties.ContentLength,
            },
        };

    [LoggerMessage(
        LogLevel.Warning,
        "Uploads cannot be announced to {Host} yet, and will be once this clears: {Reason}"
    )]
    private static partial void LogRetrying(ILogger log, Uri host, string reason);
}

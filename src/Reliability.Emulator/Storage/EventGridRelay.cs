using System.Net.Http.Json;
using System.Security.Cryptography;
using System.Text;
using Azure;
using Azure.Storage.Blobs;
using Azure.Storage.Blobs.Models;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Storage;

/// <summary>
/// Stands in for Event Grid, which Azurite lacks: posts a BlobCreated event for each new version of a blob.
/// </summary>
/// <remarks>
/// Delivery is at least once, as on Azure. A receipt is written to storage after the host accepts an event, so a relay
/// that starts later delivers only what the others missed. Two relays that see a blob at the same moment both deliver
/// it.
/// </remarks>
internal sealed partial class EventGridRelay(BlobServiceClient storage, FunctionDefinition[] subscribers, ILogger log)
    : IDisposable
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromMilliseconds(300);

    private readonly BlobContainerClient receipts = storage.GetBlobContainerClient("emulator-event-receipts");
    private readonly HttpClient http = new(new SocketsHttpHandler { UseProxy = false });
    private readonly HashSet<string> deliveredVersions = [];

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
            await relay.CreateContainersAsync(stop);
            return relay;
        }
        catch (Exception failure) when (failure is RequestFailedException or AggregateException)
        {
            relay.Dispose();
            string reason = failure.GetBaseException().Message;
            throw new EmulatorException($"The storage at {storage.Uri} cannot be used: {reason}");
        }
    }

    /// <summary>Delivers events to the <paramref name="host"/> until stopped, and retries whatever fails.</summary>
    public async Task RunAsync(Uri host, string key, CancellationToken stop)
    {
        http.BaseAddress = host;
        http.DefaultRequestHeaders.Add(HostNames.KeyHeader, key);
        http.DefaultRequestHeaders.Add(HostNames.EventTypeHeader, "Notification");

        bool hasWarned = false;
        while (true)
        {
            try
            {
                foreach (FunctionDefinition function in subscribers)
                    await DeliverNewAsync(function, stop);
                hasWarned = false;
            }
            catch (Exception failure) when (IsWorthRetrying(failure))
            {
                if (!hasWarned)
                    LogRetrying(log, host, failure.GetBaseException().Message);
                hasWarned = true;
            }
            await Task.Delay(PollInterval, stop);
        }
    }

    public void Dispose() => http.Dispose();

    private static bool IsWorthRetrying(Exception failure)
    {
        bool hasTimedOut = failure is TaskCanceledException { InnerException: TimeoutException };
        return hasTimedOut || failure is HttpRequestException or RequestFailedException or AggregateException;
    }

    private async Task CreateContainersAsync(CancellationToken stop)
    {
        foreach (FunctionDefinition function in subscribers)
            await ContainerOf(function).CreateIfNotExistsAsync(cancellationToken: stop);
        await receipts.CreateIfNotExistsAsync(cancellationToken: stop);
    }

    private BlobContainerClient ContainerOf(FunctionDefinition function) =>
        storage.GetBlobContainerClient(function.Trigger.Container);

    private async Task DeliverNewAsync(FunctionDefinition function, CancellationToken stop)
    {
        BlobContainerClient container = ContainerOf(function);
        await foreach (BlobItem blob in container.GetBlobsAsync(cancellationToken: stop))
        {
            string version = $"{function.Name}/{blob.Properties.ETag}/{blob.Name}";
            if (deliveredVersions.Contains(version))
                continue;

            BlobClient receipt = ReceiptFor(version);
            if (!await receipt.ExistsAsync(stop))
            {
                await PostAsync(function, BlobCreatedEvent(container, blob), stop);
                await receipt.UploadAsync(BinaryData.FromString(version), overwrite: true, stop);
            }
            deliveredVersions.Add(version);
        }
    }

    private BlobClient ReceiptFor(string version)
    {
        byte[] hash = SHA256.HashData(Encoding.UTF8.GetBytes(version));
        return receipts.GetBlobClient(Convert.ToHexStringLower(hash));
    }

    private async Task PostAsync(FunctionDefinition function, object blobEvent, CancellationToken stop)
    {
        string url = $"{HostNames.BlobWebhookRoute}?functionName={HostNames.FunctionsClass}.{function.Name}";
        using JsonContent events = JsonContent.Create(new[] { blobEvent });
        using HttpResponseMessage response = await http.PostAsync(url, events, stop);
        response.EnsureSuccessStatusCode();
    }

    private static object BlobCreatedEvent(BlobContainerClient container, BlobItem blob) =>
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

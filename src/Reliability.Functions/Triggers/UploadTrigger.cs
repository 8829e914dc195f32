using Azure;
using Azure.Storage.Blobs;
using Microsoft.Azure.Functions.Worker;
using Microsoft.DurableTask.Client;
using Microsoft.Extensions.Logging;
using Reliability.Functions.Logging;
using Reliability.Functions.Studies;
using Reliability.Storage;

namespace Reliability.Functions.Triggers;

/// <summary>Starts a study for each case that is uploaded, and for each that the command line has queued.</summary>
internal sealed class UploadTrigger(StudyStore store, ILogger<UploadTrigger> logger)
{
    // Flex Consumption supports no other source.
    [Function(nameof(CaseUploaded))]
    public async Task CaseUploaded(
        [BlobTrigger(StudyStore.CasesName + "/{name}", Source = BlobTriggerSource.EventGrid)] BlobClient blob,
        [DurableClient] DurableTaskClient client
    )
    {
        if (blob.Name.StartsWith(StudyStore.StartPrefix, StringComparison.Ordinal))
        {
            if (await store.GetAsync(blob.Name[StudyStore.StartPrefix.Length..]) is StudyStatus queued)
                await StartAsync(client, queued);
            await store.Cases.DeleteAsync(blob.Name);
        }
        else if (!BlobFolderSource.IsCase(blob.Name))
        {
            logger.NotACase(blob.Name);
        }
        else if (await UploadTimeAsync(blob.Name) is DateTimeOffset uploaded)
        {
            CaseBundle bundle = CaseBundle.Capture(BlobFolderSource.Locate(store.Cases.Client, blob.Name), []);
            await StartAsync(
                client,
                await store.AdmitAsync(bundle.StudyId(), bundle, $"{StudyStore.CasesName}/{blob.Name}", uploaded)
            );
        }
    }

    private Task StartAsync(DurableTaskClient client, StudyStatus status)
    {
        logger.Admitted(status.Id, status.Case, status.State);
        return StudyOrchestration.StartAsync(client, status);
    }

    /// <summary>Null if the blob has been deleted since.</summary>
    private async Task<DateTimeOffset?> UploadTimeAsync(string name)
    {
        try
        {
            return (await store.Cases.Client.GetBlobClient(name).GetPropertiesAsync()).Value.LastModified;
        }
        catch (RequestFailedException missing) when (missing.Status == 404)
        {
            return null;
        }
    }
}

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
    // The source is Event Grid because Flex Consumption supports no other.
    [Function(nameof(CaseUploaded))]
    public async Task CaseUploaded(
        [BlobTrigger(StudyStore.CasesName + "/{name}", Source = BlobTriggerSource.EventGrid)] BlobClient blob,
        [DurableClient] DurableTaskClient client
    )
    {
        if (blob.Name.StartsWith(StudyStore.StartPrefix, StringComparison.Ordinal))
            await StartQueuedStudyAsync(client, blob.Name);
        else if (BlobFolderSource.IsCase(blob.Name))
            await StartUploadedCaseAsync(client, blob.Name);
        else
            logger.NotACase(blob.Name);
    }

    private async Task StartQueuedStudyAsync(DurableTaskClient client, string blobName)
    {
        string id = blobName[StudyStore.StartPrefix.Length..];
        StudyStatus? status = await store.GetAsync(id);
        if (status is not null)
            await StartAsync(client, status);
        await store.Cases.DeleteAsync(blobName);
    }

    private async Task StartUploadedCaseAsync(DurableTaskClient client, string blobName)
    {
        // The blob may have been deleted since its event was sent.
        DateTimeOffset? uploaded = await store.Cases.LastModifiedAsync(blobName);
        if (uploaded is null)
            return;

        CaseBundle bundle = CaseBundle.Capture(store.Cases, blobName);
        string origin = $"{StudyStore.CasesName}/{blobName}";
        StudyStatus status = await store.AdmitAsync(bundle.StudyId(), bundle, origin, uploaded);
        await StartAsync(client, status);
    }

    private Task StartAsync(DurableTaskClient client, StudyStatus status)
    {
        logger.Admitted(status.Id, status.Case, status.State);
        return StudyOrchestration.StartAsync(client, status);
    }
}

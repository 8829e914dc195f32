using Azure.Identity;
using Azure.Monitor.OpenTelemetry.Exporter;
using Azure.Storage.Blobs;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Azure.Functions.Worker.OpenTelemetry;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;

namespace Reliability.Functions.Configuration;

/// <summary>How the app reaches its storage account and Application Insights.</summary>
internal static class AzureServices
{
    /// <summary>
    /// Returns the client for the storage account, by connection string if there is one and by managed identity if
    /// not. Only a deployed app has an identity, and only that sends telemetry.
    /// </summary>
    public static BlobServiceClient Connect(FunctionsApplicationBuilder builder)
    {
        IConfigurationSection storageSettings = builder.Configuration.GetSection("AzureWebJobsStorage");
        string? connectionString = storageSettings.Value;
        if (!string.IsNullOrEmpty(connectionString))
            return new BlobServiceClient(connectionString);

        ManagedIdentityCredential identity = new(IdentityId(storageSettings));
        BlobServiceClient storage = new(BlobServiceUri(storageSettings), identity);
        if (!string.IsNullOrEmpty(builder.Configuration["APPLICATIONINSIGHTS_CONNECTION_STRING"]))
            AddTelemetry(builder.Services, identity);
        return storage;
    }

    private static ManagedIdentityId IdentityId(IConfigurationSection storageSettings)
    {
        string? clientId = storageSettings["clientId"];
        if (clientId is null)
            return ManagedIdentityId.SystemAssigned;
        return ManagedIdentityId.FromUserAssignedClientId(clientId);
    }

    private static Uri BlobServiceUri(IConfigurationSection storageSettings)
    {
        string? uri = storageSettings["blobServiceUri"];
        if (uri is null)
            throw new InvalidOperationException("Set AzureWebJobsStorage, or AzureWebJobsStorage__blobServiceUri.");
        return new Uri(uri);
    }

    // The worker has an exporter of its own, because that keeps the properties of each log message.
    private static void AddTelemetry(IServiceCollection services, ManagedIdentityCredential identity) =>
        services
            .AddOpenTelemetry()
            .UseFunctionsWorkerDefaults()
            .UseAzureMonitorExporter(options => options.Credential = identity);
}

using Azure.Identity;
using Azure.Monitor.OpenTelemetry.Exporter;
using Azure.Storage.Blobs;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Azure.Functions.Worker.OpenTelemetry;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Reliability.Functions.Configuration;
using Reliability.Functions.Studies;
using Reliability.Storage;

FunctionsApplicationBuilder builder = FunctionsApplication.CreateBuilder(args);
builder.ConfigureFunctionsWebApplication();

IConfigurationSection storage = builder.Configuration.GetSection("AzureWebJobsStorage");
BlobServiceClient blobs;
if (storage.Value is { Length: > 0 } connection)
{
    blobs = new(connection);
}
else
{
    // Only a deployed app has an identity, and only that sends telemetry. Its own exporter keeps each log's properties.
    ManagedIdentityCredential identity = new(
        storage["clientId"] is { } client
            ? ManagedIdentityId.FromUserAssignedClientId(client)
            : ManagedIdentityId.SystemAssigned
    );
    blobs = new(
        new Uri(
            storage["blobServiceUri"]
                ?? throw new InvalidOperationException(
                    "Set AzureWebJobsStorage, or AzureWebJobsStorage__blobServiceUri."
                )
        ),
        identity
    );
    if (builder.Configuration["APPLICATIONINSIGHTS_CONNECTION_STRING"] is { Length: > 0 })
        builder
            .Services.AddOpenTelemetry()
            .UseFunctionsWorkerDefaults()
            .UseAzureMonitorExporter(options => options.Credential = identity);
}

builder
    .Services.AddSingleton(new StudyStore(blobs))
    .AddSingleton((builder.Configuration.GetSection("Reliability").Get<PipelineLimits>() ?? new()).Checked())
    .AddSingleton<StudySessions>();

await builder.Build().RunAsync();

using Azure.Storage.Blobs;
using Microsoft.Azure.Functions.Worker.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Reliability.Functions.Configuration;
using Reliability.Functions.Studies;
using Reliability.Storage;

FunctionsApplicationBuilder builder = FunctionsApplication.CreateBuilder(args);
builder.ConfigureFunctionsWebApplication();

BlobServiceClient storage = AzureServices.Connect(builder);
builder.Services.AddSingleton(new StudyStore(storage));
builder.Services.AddSingleton(PipelineLimits.Read(builder.Configuration));
builder.Services.AddSingleton<WorkflowCache>();

await builder.Build().RunAsync();

using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Microsoft.Azure.WebJobs.Extensions.Timers;
using Microsoft.Azure.WebJobs.Host;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Hosting;

/// <summary>
/// Stands in for the Functions host: the real Durable, Blob and Timer extensions in a job host, behind a web server.
/// </summary>
internal sealed class FunctionHost(IHost jobHost, WebApplication server, bool storageOutlivesHost) : IAsyncDisposable
{
    private static readonly TimeSpan TimeToHandOver = TimeSpan.FromSeconds(5);

    public Uri Url => new(server.Urls.Single());

    public static async Task<FunctionHost> StartAsync(
        FunctionApp app,
        WorkerProcess worker,
        EmulatorOptions options,
        ILoggerFactory logs,
        CancellationToken stop
    )
    {
        if (app.HasHttpFunctions && worker.HttpUrl is null)
        {
            throw new EmulatorException(
                "The emulator serves HTTP functions only to a worker with the ASP.NET Core integration."
            );
        }

        BlobWebhook webhook = new();
        IHost jobHost = BuildJobHost(app, worker, webhook, logs);
        try
        {
            await jobHost.StartAsync(stop);
        }
        catch (FunctionException failure)
        {
            throw new EmulatorException($"{failure.Message.TrimEnd('.')}: {failure.GetBaseException().Message}");
        }

        WebApplication server = BuildServer(options.Port, logs);
        FrontEnd frontEnd = new(app, jobHost.Services.GetRequiredService<IJobHost>(), webhook, options.Key);
        frontEnd.Map(server);
        await server.StartAsync(stop);
        return new FunctionHost(jobHost, server, options.StorageOutlivesRun);
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();
        if (!storageOutlivesHost)
            return;

        // Stopping gives up the leases, which spares the next host the wait for them to expire. It cannot finish if
        // the storage or the worker has gone.
        Task stopping = Task.Run(() => jobHost.StopAsync());
        await Task.WhenAny(stopping, Task.Delay(TimeToHandOver));
    }

    private static IHost BuildJobHost(FunctionApp app, WorkerProcess worker, BlobWebhook webhook, ILoggerFactory logs)
    {
        HostBuilder builder = new();
        builder.ConfigureWebJobs(AddExtensions);
        builder.ConfigureAppConfiguration(configuration => HostSettings.Configure(configuration, app));
        builder.ConfigureServices(services =>
        {
            services.AddSingleton(logs);
            services.AddSingleton<ITypeLocator>(new FunctionStubs(app.Functions, worker));
            services.AddSingleton<ScheduleMonitor, UnrecordedSchedule>();
            webhook.AddTo(services);
        });
        return builder.Build();
    }

    private static void AddExtensions(IWebJobsBuilder extensions)
    {
        extensions.UseHostId("reliability-emulator");
        extensions.AddAzureStorageCoreServices();
        extensions.AddAzureStorageBlobs();
        extensions.AddTimers();
        extensions.AddDurableTask();
    }

    private static WebApplication BuildServer(int port, ILoggerFactory logs)
    {
        WebApplicationBuilder builder = Loopback.CreateServerBuilder(port, HttpProtocols.Http1, logs);
        builder.Services.AddHttpForwarder();
        return builder.Build();
    }
}

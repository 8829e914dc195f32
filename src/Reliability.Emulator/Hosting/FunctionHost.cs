using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Microsoft.Azure.WebJobs.Extensions.Timers;
using Microsoft.Azure.WebJobs.Host;
using Microsoft.Azure.WebJobs.Host.Config;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Hosting;

/// <summary>Stands in for the Functions host: the real Durable, Blob and Timer extensions in a job host, behind a web server.</summary>
internal sealed class FunctionHost(IHost jobs, WebApplication server, bool storageOutlivesHost) : IAsyncDisposable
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
        if (worker.HttpUrl is null && app.Functions.Any(function => function.Trigger.Type == Binding.HttpTrigger))
            throw new EmulatorException(
                "The emulator serves HTTP functions only to a worker with the ASP.NET Core integration."
            );

        BlobWebhook webhook = new();
        IHost jobs = BuildJobHost(app, worker, webhook, logs);
        try
        {
            await jobs.StartAsync(stop);
        }
        catch (FunctionException failure)
        {
            throw new EmulatorException($"{failure.Message.TrimEnd('.')}: {failure.GetBaseException().Message}");
        }

        WebApplicationBuilder builder = Loopback.Server(options.Port, HttpProtocols.Http1, logs);
        builder.Services.AddHttpForwarder();
        WebApplication server = builder.Build();
        new FrontEnd(app, jobs.Services.GetRequiredService<IJobHost>(), webhook, options.Key).Map(server);
        await server.StartAsync(stop);
        return new FunctionHost(
            jobs,
            server,
            storageOutlivesHost: options.Storage is not null || options.DataFolder is not null
        );
    }

    public async ValueTask DisposeAsync()
    {
        await server.DisposeAsync();

        // Giving up the leases spares the next host the wait for them to expire. It cannot finish if the storage or the worker has gone.
        if (storageOutlivesHost)
            await Task.WhenAny(Task.Run(() => jobs.StopAsync()), Task.Delay(TimeToHandOver));
    }

    private static IHost BuildJobHost(
        FunctionApp app,
        WorkerProcess worker,
        BlobWebhook webhook,
        ILoggerFactory logs
    ) =>
        new HostBuilder()
            .ConfigureWebJobs(extensions =>
            {
                extensions.UseHostId("reliability-emulator").AddAzureStorageCoreServices();
                extensions.AddAzureStorageBlobs().AddTimers().AddDurableTask();
            })
            .ConfigureAppConfiguration(configuration =>
            {
                configuration.Sources.Clear();
                HostSettings.Add(configuration, app);
            })
            .ConfigureServices(services =>
                services
                    .AddSingleton(logs)
                    .AddSingleton<ITypeLocator>(
                        new FunctionStubs(app.Functions, function =>
                            (trigger, binder) => Invocation.ForwardAsync(worker, function, trigger, binder)
                        )
                    )
                    .AddSingleton<ScheduleMonitor, UnrecordedSchedule>()
#pragma warning disable CS0618 // See BlobWebhook.
                    .AddSingleton<IWebHookProvider>(webhook)
            )
#pragma warning restore CS0618
            .Build();
}

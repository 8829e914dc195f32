using Azure.Storage.Blobs;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Hosting;
using Reliability.Emulator.Processes;
using Reliability.Emulator.Storage;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Running;

/// <summary>One run of the emulator: starts the parts in order, watches them, and stops them in reverse.</summary>
internal static class Emulation
{
    public static async Task RunAsync(EmulatorOptions options, CancellationToken stop)
    {
        using ILoggerFactory logs = ConsoleLog.Create(stop);
        try
        {
            await ServeAsync(options, logs, stop);
        }
        catch (Exception) when (stop.IsCancellationRequested)
        {
            // Whatever a request to stop interrupted has not failed.
        }
    }

    private static async Task ServeAsync(EmulatorOptions options, ILoggerFactory logs, CancellationToken stop)
    {
        FunctionApp app = FunctionApp.Read(options.WorkerAssembly);
        if (!options.NoHost)
            Loopback.RequireFree(options.Port, "--port");

        await using Azurite? azurite = options.StorageConnection is null
            ? await Azurite.StartAsync(options.StoragePort, options.DataFolder, stop)
            : null;
        string connection = options.StorageConnection ?? azurite!.ConnectionString;
        AppSettings.Apply(connection);

        BlobServiceClient storage = new(connection);
        using EventGridRelay relay = await EventGridRelay.CreateAsync(storage, app, logs, stop);

        string workerConnection = options.WorkerStorageConnection ?? connection;
        await using WorkerProcess? worker = options.NoHost
            ? null
            : await WorkerProcess.StartAsync(app, workerConnection, logs, stop);
        await using FunctionHost? host = worker is null
            ? null
            : await FunctionHost.StartAsync(app, worker, options, logs, stop);

        Uri url = host?.Url ?? Loopback.Url(options.Port);
        List<ChildProcess> children = ChildrenOf(azurite, worker);
        PrintReady(connection, children, url, options.Key);

        // With no host and no port there is nobody to tell of uploads.
        Task relaying = url.Port == 0 ? Task.Delay(Timeout.Infinite, stop) : relay.RunAsync(url, options.Key, stop);
        await WatchAsync(relaying, children, stop);
    }

    private static List<ChildProcess> ChildrenOf(Azurite? azurite, WorkerProcess? worker)
    {
        List<ChildProcess> children = [];
        if (azurite is not null)
            children.Add(azurite.Process);
        if (worker is not null)
            children.Add(worker.Process);
        return children;
    }

    private static void PrintReady(string connection, List<ChildProcess> children, Uri url, string key)
    {
        string childIds = string.Concat(children.Select(child => $" {child.Name}={child.Id}"));
        Console.WriteLine($"Storage: {connection}");
        Console.WriteLine($"Processes: emulator={Environment.ProcessId}{childIds}");
        Console.WriteLine($"Emulator ready: url={url} key={key}");
    }

    /// <summary>Never succeeds: it throws when the relay fails or a child exits, or is cancelled.</summary>
    private static async Task WatchAsync(Task relaying, List<ChildProcess> children, CancellationToken stop)
    {
        IEnumerable<Task> exits = children.Select(child => child.FailOnExitAsync(stop));
        Task firstToEnd = await Task.WhenAny([relaying, .. exits]);
        await firstToEnd;
    }
}

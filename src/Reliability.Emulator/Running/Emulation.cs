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

        await using Azurite? azurite = options.Storage is null
            ? await Azurite.StartAsync(options.StoragePort, options.DataFolder, stop)
            : null;
        string storage = options.Storage ?? azurite!.ConnectionString;
        AppSettings.Apply(storage);
        using EventGridRelay relay = await EventGridRelay.CreateAsync(new BlobServiceClient(storage), app, logs, stop);

        await using WorkerProcess? worker = options.NoHost
            ? null
            : await WorkerProcess.StartAsync(app, options.WorkerStorage ?? storage, logs, stop);
        await using FunctionHost? host = worker is null
            ? null
            : await FunctionHost.StartAsync(app, worker, options, logs, stop);
        Uri url = host?.Url ?? Loopback.Url(options.Port);

        ChildProcess[] children = [.. new[] { azurite?.Process, worker?.Process }.OfType<ChildProcess>()];
        Console.WriteLine($"Storage: {storage}");
        Console.WriteLine(
            $"Processes: emulator={Environment.ProcessId}{string.Concat(children.Select(child => $" {child.Name}={child.Id}"))}"
        );
        Console.WriteLine($"Emulator ready: url={url} key={options.Key}");

        // With no host and no port there is nobody to tell of uploads.
        Task relaying = url.Port == 0 ? Task.Delay(Timeout.Infinite, stop) : relay.RunAsync(url, options.Key, stop);
        await await Task.WhenAny([relaying, .. children.Select(child => child.FailOnExitAsync(stop))]);
    }
}

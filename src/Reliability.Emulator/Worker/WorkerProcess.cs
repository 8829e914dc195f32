using System.Diagnostics;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Processes;
using Reliability.Emulator.Worker.Rpc;

namespace Reliability.Emulator.Worker;

/// <summary>The app's isolated worker, started and called as the Functions host does it.</summary>
internal sealed class WorkerProcess(ChildProcess process, WorkerChannel channel, WebApplication server)
    : IAsyncDisposable
{
    private readonly Dictionary<string, string> functionIds = [];

    public ChildProcess Process => process;

    /// <summary>The worker's own web server, which it has if it uses the ASP.NET Core integration.</summary>
    public string? HttpUrl { get; private set; }

    public static async Task<WorkerProcess> StartAsync(
        FunctionApp app,
        string storage,
        ILoggerFactory logs,
        CancellationToken stop
    )
    {
        string dotnet = Executable.Require("dotnet", "The worker runs on it.");
        WorkerChannel channel = new(logs);
        WebApplicationBuilder builder = Loopback.Server(port: 0, HttpProtocols.Http2, logs);
        builder.Services.AddSingleton(channel).AddGrpc(grpc => grpc.MaxReceiveMessageSize = null);
        WebApplication server = builder.Build();
        server.MapGrpcService<WorkerChannel>();
        await server.StartAsync(stop);

        ProcessStartInfo start = new(
            dotnet,
            [
                app.Assembly,
                "--functions-uri",
                server.Urls.Single(),
                "--functions-worker-id",
                Guid.NewGuid().ToString(),
                "--functions-request-id",
                Guid.NewGuid().ToString(),
                "--functions-grpc-max-message-length",
                $"{int.MaxValue}",
            ]
        )
        {
            WorkingDirectory = app.Folder,
            Environment =
            {
                ["FUNCTIONS_APPLICATION_DIRECTORY"] = app.Folder,
                ["FUNCTIONS_WORKER_DIRECTORY"] = app.Folder,
                [AppSettings.Storage] = storage,
            },
        };
        WorkerProcess worker = new(
            new ChildProcess("worker", start, line => Console.WriteLine($"worker: {line}")),
            channel,
            server
        );
        try
        {
            await worker.LoadAsync(app, stop);
            return worker;
        }
        catch
        {
            await worker.DisposeAsync();
            throw;
        }
    }

    /// <summary>Runs a function and returns its result, if it has one.</summary>
    public async Task<TypedData?> InvokeAsync(string function, InvocationRequest request)
    {
        request.FunctionId = functionIds[function];
        InvocationResponse response = (
            await channel.AskAsync(new() { InvocationRequest = request })
        ).InvocationResponse;
        if (response.Result is { Status: not StatusResult.Types.Status.Success, Exception: var failure })
        {
            // The Durable extension reads an activity's failure out of a message of exactly this form.
            throw new InvalidOperationException(
                $"Result: Failure\nException: {failure?.Message}\nStack: {failure?.StackTrace}"
            );
        }
        return response.ReturnValue;
    }

    public async ValueTask DisposeAsync()
    {
        await process.DisposeAsync();
        await server.DisposeAsync();
    }

    private async Task LoadAsync(FunctionApp app, CancellationToken stop)
    {
        InitRequest init = new()
        {
            HostVersion = "4.0.0",
            AppDirectory = app.Folder,
            WorkerDirectory = app.Folder,
        };
        InitResponse started = (await AskAsync(new() { InitRequest = init })).InitResponse;
        Require(started.Result, "start");
        HttpUrl = started.Capabilities.GetValueOrDefault("HttpUri");

        MetadataResponse index = (
            await AskAsync(new() { MetadataRequest = new() { AppDirectory = app.Folder } })
        ).MetadataResponse;
        Require(index.Result, "list its functions");
        foreach (FunctionMetadata function in index.Functions)
        {
            LoadRequest load = new() { FunctionId = function.FunctionId, Metadata = function };
            Require((await AskAsync(new() { LoadRequest = load })).LoadResponse.Result, $"load {function.Name}");
            functionIds[function.Name] = function.FunctionId;
        }

        Task<StreamingMessage> AskAsync(StreamingMessage request) =>
            process.StartUpAsync(channel.AskAsync(request), stop);
    }

    private static void Require(StatusResult? result, string step)
    {
        if (result is { Status: not StatusResult.Types.Status.Success })
            throw new EmulatorException($"The worker could not {step}: {result.Exception?.Message}");
    }
}

using System.Diagnostics;
using System.Diagnostics.CodeAnalysis;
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
internal sealed class WorkerProcess(ChildProcess process, WorkerChannel channel, WebApplication grpcServer)
    : IAsyncDisposable
{
    private readonly Dictionary<string, string> functionIdsByName = [];

    public ChildProcess Process => process;

    /// <summary>The worker's own web server, which it has if it uses the ASP.NET Core integration.</summary>
    public string? HttpUrl { get; private set; }

    public static async Task<WorkerProcess> StartAsync(
        FunctionApp app,
        string storageConnection,
        ILoggerFactory logs,
        CancellationToken stop
    )
    {
        string dotnet = Executable.Require("dotnet", "The worker runs on it.");
        WorkerChannel channel = new(logs);
        WebApplication grpcServer = await StartGrpcServerAsync(channel, logs, stop);

        ProcessStartInfo start = StartInfo(dotnet, app, grpcServer.Urls.Single(), storageConnection);
        ChildProcess process = new("worker", start, line => Console.WriteLine($"worker: {line}"));
        WorkerProcess worker = new(process, channel, grpcServer);
        try
        {
            await worker.InitializeAsync(app, stop);
            await worker.LoadFunctionsAsync(app, stop);
            return worker;
        }
        catch
        {
            await worker.DisposeAsync();
            throw;
        }
    }

    /// <summary>Runs a function and returns its result, if it has one.</summary>
    public async Task<TypedData?> InvokeAsync(string functionName, InvocationRequest request)
    {
        request.FunctionId = functionIdsByName[functionName];
        StreamingMessage answer = await channel.AskAsync(new() { InvocationRequest = request });
        InvocationResponse response = answer.InvocationResponse;
        if (!HasFailed(response.Result))
            return response.ReturnValue;

        // The Durable extension reads an activity's failure out of a message of exactly this form.
        string? message = response.Result.Exception?.Message;
        string? stackTrace = response.Result.Exception?.StackTrace;
        throw new InvalidOperationException($"Result: Failure\nException: {message}\nStack: {stackTrace}");
    }

    public async ValueTask DisposeAsync()
    {
        await process.DisposeAsync();
        await grpcServer.DisposeAsync();
    }

    private static async Task<WebApplication> StartGrpcServerAsync(
        WorkerChannel channel,
        ILoggerFactory logs,
        CancellationToken stop
    )
    {
        WebApplicationBuilder builder = Loopback.CreateServerBuilder(Loopback.AnyPort, HttpProtocols.Http2, logs);
        builder.Services.AddSingleton(channel);
        builder.Services.AddGrpc(grpc => grpc.MaxReceiveMessageSize = null);

        WebApplication server = builder.Build();
        server.MapGrpcService<WorkerChannel>();
        await server.StartAsync(stop);
        return server;
    }

    private static ProcessStartInfo StartInfo(string dotnet, FunctionApp app, string grpcUrl, string storageConnection)
    {
        List<string> arguments = [app.Assembly];
        arguments.AddRange(["--functions-uri", grpcUrl]);
        arguments.AddRange(["--functions-worker-id", Guid.NewGuid().ToString()]);
        arguments.AddRange(["--functions-request-id", Guid.NewGuid().ToString()]);
        arguments.AddRange(["--functions-grpc-max-message-length", $"{int.MaxValue}"]);

        ProcessStartInfo start = new(dotnet, arguments) { WorkingDirectory = app.Folder };
        start.Environment["FUNCTIONS_APPLICATION_DIRECTORY"] = app.Folder;
        start.Environment["FUNCTIONS_WORKER_DIRECTORY"] = app.Folder;
        start.Environment[AppSettings.Storage] = storageConnection;
        return start;
    }

    private async Task InitializeAsync(FunctionApp app, CancellationToken stop)
    {
        InitRequest request = new()
        {
            HostVersion = "4.0.0",
            AppDirectory = app.Folder,
            WorkerDirectory = app.Folder,
        };
        StreamingMessage answer = await AskDuringStartUpAsync(new() { InitRequest = request }, stop);
        RequireSuccess(answer.InitResponse.Result, "start");
        HttpUrl = answer.InitResponse.Capabilities.GetValueOrDefault("HttpUri");
    }

    private async Task LoadFunctionsAsync(FunctionApp app, CancellationToken stop)
    {
        MetadataRequest request = new() { AppDirectory = app.Folder };
        StreamingMessage answer = await AskDuringStartUpAsync(new() { MetadataRequest = request }, stop);
        RequireSuccess(answer.MetadataResponse.Result, "list its functions");

        foreach (FunctionMetadata function in answer.MetadataResponse.Functions)
            await LoadFunctionAsync(function, stop);
    }

    private async Task LoadFunctionAsync(FunctionMetadata function, CancellationToken stop)
    {
        LoadRequest request = new() { FunctionId = function.FunctionId, Metadata = function };
        StreamingMessage answer = await AskDuringStartUpAsync(new() { LoadRequest = request }, stop);
        RequireSuccess(answer.LoadResponse.Result, $"load {function.Name}");
        functionIdsByName[function.Name] = function.FunctionId;
    }

    private Task<StreamingMessage> AskDuringStartUpAsync(StreamingMessage request, CancellationToken stop) =>
        process.WaitForStartUpAsync(channel.AskAsync(request), stop);

    private static void RequireSuccess(StatusResult? result, string step)
    {
        if (HasFailed(result))
            throw new EmulatorException($"The worker could not {step}: {result.Exception?.Message}");
    }

    private static bool HasFailed([NotNullWhen(true)] StatusResult? result) =>
        result is not null && result.Status != StatusResult.Types.Status.Success;
}

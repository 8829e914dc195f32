using System.Collections.Concurrent;
using System.Threading.Channels;
using Grpc.Core;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Worker.Rpc;

namespace Reliability.Emulator.Worker;

/// <summary>
/// The host's end of the gRPC stream to the worker. It pairs responses with requests, and prints the worker's logs.
/// </summary>
/// <remarks>
/// A request to a worker that has died is never answered. An exception would enter the orchestration's history as the
/// function's own failure; silence leaves the work on its queue for the next host.
/// </remarks>
internal sealed class WorkerChannel(ILoggerFactory logs) : FunctionRpc.FunctionRpcBase
{
    private readonly Channel<StreamingMessage> requests = Channel.CreateUnbounded<StreamingMessage>();
    private readonly ConcurrentDictionary<string, TaskCompletionSource<StreamingMessage>> unanswered = new();

    public Task<StreamingMessage> AskAsync(StreamingMessage request)
    {
        TaskCompletionSource<StreamingMessage> response = new(TaskCreationOptions.RunContinuationsAsynchronously);
        request.RequestId = Guid.NewGuid().ToString();
        unanswered[request.RequestId] = response;
        requests.Writer.TryWrite(request);
        return response.Task;
    }

    /// <summary>The worker makes this call, so gRPC's request stream holds the worker's messages.</summary>
    public override async Task EventStream(
        IAsyncStreamReader<StreamingMessage> requestStream,
        IServerStreamWriter<StreamingMessage> responseStream,
        ServerCallContext context
    )
    {
        try
        {
            Task receiving = ReceiveAsync(requestStream, context.CancellationToken);
            Task sending = SendAsync(responseStream, context.CancellationToken);
            Task firstToEnd = await Task.WhenAny(receiving, sending);
            await firstToEnd;
        }
        catch (Exception broken) when (broken is IOException or OperationCanceledException)
        {
            // The worker has gone, which the watch on its process reports.
        }
    }

    private async Task SendAsync(IServerStreamWriter<StreamingMessage> worker, CancellationToken closed)
    {
        await foreach (StreamingMessage request in requests.Reader.ReadAllAsync(closed))
            await worker.WriteAsync(request, closed);
    }

    private async Task ReceiveAsync(IAsyncStreamReader<StreamingMessage> worker, CancellationToken closed)
    {
        await foreach (StreamingMessage message in worker.ReadAllAsync(closed))
        {
            if (message.Log is not null)
                Print(message.Log);
            else if (unanswered.TryRemove(message.RequestId, out TaskCompletionSource<StreamingMessage>? response))
                response.SetResult(message);
        }
    }

    private void Print(RpcLog entry)
    {
        ILogger logger = logs.CreateLogger(entry.Category);
        logger.Log((LogLevel)entry.Level, eventId: default, entry, exception: null, Describe);
    }

    private static string Describe(RpcLog entry, Exception? _) =>
        $"{entry.Message} {entry.Exception?.Message}".TrimEnd();
}

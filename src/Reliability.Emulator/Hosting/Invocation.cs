using System.Text.Json;
using Google.Protobuf;
using Microsoft.AspNetCore.Http;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Extensions.DurableTask;
using Newtonsoft.Json.Linq;
using Reliability.Emulator.Worker;
using Reliability.Emulator.Worker.Rpc;

namespace Reliability.Emulator.Hosting;

/// <summary>Passes what an extension gives a function to the worker, and the worker's result back.</summary>
internal static class Invocation
{
    public static async Task<object?> ForwardAsync(
        WorkerProcess worker,
        FunctionDefinition function,
        object? trigger,
        Binder binder
    )
    {
        InvocationRequest request = new() { InvocationId = Guid.NewGuid().ToString(), TraceContext = new() };
        request.Inputs.Add(new ParameterBinding { Name = function.Trigger.Name, Data = Encode(trigger) });

        // A durable client is a line of JSON with the address of the extension's own gRPC server.
        foreach (Binding client in function.Bindings.Where(binding => binding.Type == Binding.DurableClient))
            request.Inputs.Add(
                new ParameterBinding
                {
                    Name = client.Name,
                    Data = Encode(await binder.BindAsync<string>(new DurableClientAttribute())),
                }
            );

        // The worker fills its other parameters by name from these: the parts of a route or a blob path, an instance id.
        IEnumerable<KeyValuePair<string, object?>> named = trigger is HttpContext http
            ? http.Request.RouteValues
            : binder.BindingData;
        foreach ((string name, object? value) in named.Where(pair => pair.Value is string))
            request.TriggerMetadata[name] = Encode(value);

        Task<TypedData?> result = worker.InvokeAsync(function.Name, request);
        if (trigger is HttpContext context)
            await WorkerProxy.ForwardAsync(context, worker.HttpUrl!, request.InvocationId, result);
        return Decode(await result);
    }

    private static TypedData Encode(object? value) =>
        value switch
        {
            null => new(),
            string text => new() { String = text },
            HttpContext => new() { Http = new() },
            TimerInfo timer => new() { Json = JsonSerializer.Serialize(new { timer.IsPastDue, timer.ScheduleStatus }) },
            ParameterBindingData blob => new()
            {
                ModelBindingData = new()
                {
                    Version = blob.Version,
                    Source = blob.Source,
                    ContentType = blob.ContentType,
                    Content = ByteString.CopyFrom(blob.Content.ToMemory().Span),
                },
            },
            _ => throw new ArgumentOutOfRangeException(nameof(value), value, "Not a supported trigger value."),
        };

    private static object? Decode(TypedData? result) =>
        result?.DataCase switch
        {
            TypedData.DataOneofCase.String => result.String,
            TypedData.DataOneofCase.Json => new JRaw(result.Json),
            TypedData.DataOneofCase.Bytes => result.Bytes.ToByteArray(),
            _ => null,
        };
}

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
        InvocationRequest request = await CreateRequestAsync(function, trigger, binder);
        Task<TypedData?> invocation = worker.InvokeAsync(function.Name, request);
        if (trigger is HttpContext context)
            await WorkerProxy.ForwardAsync(context, worker.HttpUrl!, request.InvocationId, invocation);
        return Decode(await invocation);
    }

    private static async Task<InvocationRequest> CreateRequestAsync(
        FunctionDefinition function,
        object? trigger,
        Binder binder
    )
    {
        InvocationRequest request = new() { InvocationId = Guid.NewGuid().ToString(), TraceContext = new() };
        request.Inputs.Add(new ParameterBinding { Name = function.Trigger.Name, Data = Encode(trigger) });

        // A durable client is a line of JSON with the address of the extension's own gRPC server.
        foreach (Binding client in function.Bindings.Where(binding => binding.Type == Binding.DurableClient))
        {
            string clientJson = await binder.BindAsync<string>(new DurableClientAttribute());
            request.Inputs.Add(new ParameterBinding { Name = client.Name, Data = Encode(clientJson) });
        }

        foreach ((string name, object? value) in NamedValues(trigger, binder))
        {
            if (value is string)
                request.TriggerMetadata[name] = Encode(value);
        }
        return request;
    }

    /// <summary>
    /// The values from which the worker fills a function's other parameters by name: the parts of a route or of a blob
    /// path, or an instance id.
    /// </summary>
    private static IEnumerable<KeyValuePair<string, object?>> NamedValues(object? trigger, Binder binder) =>
        trigger is HttpContext context ? context.Request.RouteValues : binder.BindingData;

    private static TypedData Encode(object? value) =>
        value switch
        {
            null => new(),
            string text => new() { String = text },
            HttpContext => new() { Http = new() },
            TimerInfo timer => new() { Json = JsonSerializer.Serialize(new { timer.IsPastDue, timer.ScheduleStatus }) },
            ParameterBindingData blob => EncodeBlob(blob),
            _ => throw new ArgumentOutOfRangeException(nameof(value), value, "Not a supported trigger value."),
        };

    private static TypedData EncodeBlob(ParameterBindingData blob) =>
        new()
        {
            ModelBindingData = new()
            {
                Version = blob.Version,
                Source = blob.Source,
                ContentType = blob.ContentType,
                Content = ByteString.CopyFrom(blob.Content.ToMemory().Span),
            },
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

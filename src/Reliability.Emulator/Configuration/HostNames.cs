namespace Reliability.Emulator.Configuration;

/// <summary>Names that the Functions host and Event Grid agree on, and so their stand-ins here must too.</summary>
internal static class HostNames
{
    public const string KeyHeader = "x-functions-key";
    public const string EventTypeHeader = "aeg-event-type";
    public const string BlobWebhookRoute = "runtime/webhooks/blobs";

    /// <summary>The host's class of functions. An Event Grid subscription addresses a function by way of it.</summary>
    public const string FunctionsClass = "Host.Functions";
}

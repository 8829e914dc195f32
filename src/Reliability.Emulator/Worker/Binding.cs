using Reliability.Emulator.Configuration;

namespace Reliability.Emulator.Worker;

/// <summary>A function's parameter or result. Each type of binding has its own few of the properties.</summary>
internal sealed record Binding(string Name, string Type)
{
    public const string ActivityTrigger = "activityTrigger";
    public const string BlobTrigger = "blobTrigger";
    public const string DurableClient = "durableClient";
    public const string HttpResponse = "http";
    public const string HttpTrigger = "httpTrigger";
    public const string OrchestrationTrigger = "orchestrationTrigger";
    public const string TimerTrigger = "timerTrigger";

    // Of a blob trigger.
    public string Path { get; init; } = "";
    public string? Source { get; init; }
    public string? Connection { get; init; }

    // Of a timer trigger.
    public string Schedule { get; init; } = "";
    public bool RunOnStartup { get; init; }

    // Of an HTTP trigger.
    public string? Route { get; init; }
    public string? AuthLevel { get; init; }
    public IReadOnlyList<string> Methods { get; init; } = [];

    // Of a durable client.
    public string? TaskHub { get; init; }
    public string? ConnectionName { get; init; }

    public string Container => Path.Split('/')[0];

    public bool IsEventGridBlob => Type == BlobTrigger && Source == "EventGrid";

    public bool IsAnonymous => string.Equals(AuthLevel, "Anonymous", StringComparison.OrdinalIgnoreCase);

    public bool IsSupported =>
        Type switch
        {
            BlobTrigger => IsEventGridBlob && UsesAppStorage,
            DurableClient => TaskHub is null && ConnectionName is null,
            ActivityTrigger or OrchestrationTrigger or TimerTrigger or HttpTrigger or HttpResponse => true,
            _ => false,
        };

    private bool UsesAppStorage => Connection is null or "" or AppSettings.Storage;
}

using Microsoft.Extensions.Configuration;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Hosting;

/// <summary>The settings of the WebJobs extensions.</summary>
internal static class HostSettings
{
    private const string Root = "AzureWebJobs:";
    private const string Durable = Root + "extensions:durableTask:";

    /// <summary>Replaces all sources of settings with three, each of which overrides those before it.</summary>
    public static void Configure(IConfigurationBuilder configuration, FunctionApp app)
    {
        configuration.Sources.Clear();
        configuration.AddInMemoryCollection(FromHostJson(app));
        configuration.AddInMemoryCollection(ForOneMachine());
        configuration.AddEnvironmentVariables();
    }

    private static IEnumerable<KeyValuePair<string, string?>> FromHostJson(FunctionApp app)
    {
        IConfigurationSection extensions = app.HostJson.GetSection("extensions");
        return extensions.AsEnumerable().Select(setting => KeyValuePair.Create(Root + setting.Key, setting.Value));
    }

    private static Dictionary<string, string?> ForOneMachine() =>
        new()
        {
            [Durable + "maxConcurrentActivityFunctions"] = $"{Environment.ProcessorCount}",
            [Durable + "useAppLease"] = "false",
            [Durable + "storageProvider:partitionCount"] = "1",

            // Together these mean no tracing. Disabling it outright brings a warning that advertises it.
            [Durable + "tracing:distributedTracingEnabled"] = "true",
            [Durable + "tracing:version"] = "None",

            // A host wakes at once for its own messages. Only timers and another host's messages wait for a poll.
            [Durable + "storageProvider:maxQueuePollingInterval"] = "00:00:00.500",

            // How long a dead host's work stays hidden from the others. A minute is the least allowed for control
            // messages.
            [Durable + "storageProvider:workItemQueueVisibilityTimeout"] = "00:00:15",
            [Durable + "storageProvider:controlQueueVisibilityTimeout"] = "00:01:00",

            // These two make the worker id, which would otherwise be the machine's name and the same for every host.
            ["WEBSITE_CURRENT_STAMPNAME"] = "emulator",
            ["RoleInstanceId"] = Guid.NewGuid().ToString("N"),
        };
}

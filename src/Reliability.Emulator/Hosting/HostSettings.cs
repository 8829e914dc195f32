using Microsoft.Extensions.Configuration;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Hosting;

/// <summary>The extensions' settings: the app's host.json, adjusted for one machine, and then the environment.</summary>
internal static class HostSettings
{
    private const string Root = "AzureWebJobs:";
    private const string Durable = Root + "extensions:durableTask:";

    public static void Add(IConfigurationBuilder configuration, FunctionApp app) =>
        configuration
            .AddInMemoryCollection(
                app.HostJson.GetSection("extensions")
                    .AsEnumerable()
                    .Select(setting => KeyValuePair.Create(Root + setting.Key, setting.Value))
            )
            .AddInMemoryCollection(
                new Dictionary<string, string?>
                {
                    [Durable + "maxConcurrentActivityFunctions"] = $"{Environment.ProcessorCount}",
                    [Durable + "useAppLease"] = "false",
                    [Durable + "storageProvider:partitionCount"] = "1",

                    // No tracing. Disabling it instead brings a warning that advertises it.
                    [Durable + "tracing:distributedTracingEnabled"] = "true",
                    [Durable + "tracing:version"] = "None",

                    // A host wakes at once for its own messages. Only timers and another host's messages wait for a poll.
                    [Durable + "storageProvider:maxQueuePollingInterval"] = "00:00:00.500",

                    // How long a dead host's work stays hidden from the others. A minute is the least allowed for control messages.
                    [Durable + "storageProvider:workItemQueueVisibilityTimeout"] = "00:00:15",
                    [Durable + "storageProvider:controlQueueVisibilityTimeout"] = "00:01:00",

                    // These two make the worker id, which would otherwise be the machine's name and the same for every host.
                    ["WEBSITE_CURRENT_STAMPNAME"] = "emulator",
                    ["RoleInstanceId"] = Guid.NewGuid().ToString("N"),
                }
            )
            .AddEnvironmentVariables();
}

using System.Collections;
using System.Globalization;

namespace Reliability.Emulator.Configuration;

/// <summary>The app's settings. As on Azure they are environment variables, which the host reads and the worker inherits.</summary>
internal static class AppSettings
{
    public const string Storage = "AzureWebJobsStorage";

    // These would send telemetry, sign in to Azure, or make the extensions take this machine for a Linux Consumption plan.
    private static readonly string[] Unwanted =
    [
        "APPLICATIONINSIGHTS_",
        "APPINSIGHTS_",
        "OTEL_EXPORTER_",
        Storage + "__",
        "CONTAINER_NAME",
    ];

    public static void Apply(string storage)
    {
        foreach (DictionaryEntry variable in Environment.GetEnvironmentVariables())
        {
            if (
                variable.Key is string name
                && Unwanted.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase))
            )
                Environment.SetEnvironmentVariable(name, null);
        }

        Environment.SetEnvironmentVariable(Storage, storage);
        Environment.SetEnvironmentVariable("FUNCTIONS_WORKER_RUNTIME", "dotnet-isolated");
        Default("NightlySchedule", "0 0 2 * * *");

        // Nothing is billed here, so short blocks put every core to work sooner.
        Default("Reliability__MinBlockSeconds", "0.2");
        Default(
            "Reliability__MaxBlocksInFlight",
            (4 * Environment.ProcessorCount).ToString(CultureInfo.InvariantCulture)
        );

        // Loopback traffic must not go to a configured proxy. The lower-case name takes precedence.
        string? exempt = Environment.GetEnvironmentVariable("no_proxy")
            ?? Environment.GetEnvironmentVariable("NO_PROXY");
        Environment.SetEnvironmentVariable("no_proxy", $"127.0.0.1,localhost,{exempt}".TrimEnd(','));
    }

    private static void Default(string name, string value) =>
        Environment.SetEnvironmentVariable(name, Environment.GetEnvironmentVariable(name) ?? value);
}

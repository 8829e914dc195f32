using System.Globalization;

namespace Reliability.Emulator.Configuration;

/// <summary>
/// The app's settings. As on Azure they are environment variables, which the host reads and the worker inherits.
/// </summary>
internal static class AppSettings
{
    public const string Storage = "AzureWebJobsStorage";

    private const int BlocksInFlightPerCore = 4;

    // These would send telemetry, sign in to Azure, or make the extensions take this machine for a Linux Consumption
    // plan.
    private static readonly string[] UnwantedPrefixes =
    [
        "APPLICATIONINSIGHTS_",
        "APPINSIGHTS_",
        "OTEL_EXPORTER_",
        Storage + "__",
        "CONTAINER_NAME",
    ];

    /// <summary>Sets this process's environment.</summary>
    public static void Apply(string connectionString)
    {
        RemoveUnwanted();
        Environment.SetEnvironmentVariable(Storage, connectionString);
        Environment.SetEnvironmentVariable("FUNCTIONS_WORKER_RUNTIME", "dotnet-isolated");
        SetDefault("NightlySchedule", "0 0 2 * * *");

        // Nothing is billed here, so short blocks put every core to work sooner.
        int blocksInFlight = BlocksInFlightPerCore * Environment.ProcessorCount;
        SetDefault("Reliability__MinBlockSeconds", "0.2");
        SetDefault("Reliability__MaxBlocksInFlight", blocksInFlight.ToString(CultureInfo.InvariantCulture));

        ExemptLoopbackFromProxy();
    }

    private static void RemoveUnwanted()
    {
        foreach (string name in Environment.GetEnvironmentVariables().Keys)
        {
            if (UnwantedPrefixes.Any(prefix => name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase)))
                Environment.SetEnvironmentVariable(name, null);
        }
    }

    private static void SetDefault(string name, string value) =>
        Environment.SetEnvironmentVariable(name, Environment.GetEnvironmentVariable(name) ?? value);

    private static void ExemptLoopbackFromProxy()
    {
        // The lower-case name takes precedence.
        string? exempt = Environment.GetEnvironmentVariable("no_proxy");
        exempt ??= Environment.GetEnvironmentVariable("NO_PROXY");
        Environment.SetEnvironmentVariable("no_proxy", $"{Loopback.Address},localhost,{exempt}".TrimEnd(','));
    }
}

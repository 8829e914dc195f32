using System.Diagnostics;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Processes;

namespace Reliability.Emulator.Storage;

/// <summary>A running Azurite: the blob, queue and table services of one storage account.</summary>
internal sealed class Azurite(ChildProcess process, string connectionString) : IAsyncDisposable
{
    private static readonly string[] Services = ["blob", "queue", "table"];

    /// <summary>It takes one port for each service.</summary>
    public static int PortCount => Services.Length;

    public ChildProcess Process => process;

    public string ConnectionString => connectionString;

    /// <param name="firstPort">The blob service's port, which the other two follow, or 0 for any three.</param>
    /// <param name="dataFolder">Where to keep the data, or null to keep it in memory.</param>
    /// <param name="stop">Gives up on starting.</param>
    public static async Task<Azurite> StartAsync(int firstPort, string? dataFolder, CancellationToken stop)
    {
        // The storage clients speak a later version of the API than Azurite knows of.
        List<string> arguments = ["--silent", "--disableTelemetry", "--skipApiVersionCheck"];
        arguments.AddRange(dataFolder is null ? ["--inMemoryPersistence"] : ["--location", dataFolder]);
        foreach ((int index, string service) in Services.Index())
        {
            int port = firstPort == Loopback.AnyPort ? Loopback.AnyPort : firstPort + index;
            Loopback.RequireFree(port, "--storage-port");
            arguments.AddRange([$"--{service}Host", Loopback.Address, $"--{service}Port", $"{port}"]);
        }

        string node = Executable.Require("node", AzuritePackage.NeedsNode);
        string script = await AzuritePackage.FindOrInstallAsync(stop);
        AzuriteOutput output = new(Services.Length);
        ChildProcess process = new("azurite", new ProcessStartInfo(node, [script, .. arguments]), output.Read);
        try
        {
            string connectionString = await process.WaitForStartUpAsync(output.ConnectionString, stop);
            return new Azurite(process, connectionString);
        }
        catch
        {
            await process.DisposeAsync();
            throw;
        }
    }

    public ValueTask DisposeAsync() => process.DisposeAsync();
}

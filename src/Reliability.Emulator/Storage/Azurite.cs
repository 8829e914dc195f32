using System.Diagnostics;
using System.Text.RegularExpressions;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Processes;

namespace Reliability.Emulator.Storage;

/// <summary>A running Azurite: the blob, queue and table services of one storage account.</summary>
internal sealed partial class Azurite(ChildProcess process, string connectionString) : IAsyncDisposable
{
    // Every Azurite has this account. Its key is published, and guards nothing.
    private const string Account = "devstoreaccount1";
    private const string AccountKey =
        "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

    private static readonly string[] Services = ["blob", "queue", "table"];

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
            int port = firstPort == 0 ? 0 : firstPort + index;
            Loopback.RequireFree(port, "--storage-port");
            arguments.AddRange([$"--{service}Host", Loopback.Address, $"--{service}Port", $"{port}"]);
        }

        string node = Executable.Require("node", AzuritePackage.NeedsNode);
        ProcessStartInfo start = new(node, [await AzuritePackage.ScriptAsync(stop), .. arguments]);
        List<string> endpoints = [];
        TaskCompletionSource<string> listening = new(TaskCreationOptions.RunContinuationsAsynchronously);
        ChildProcess process = new("azurite", start, Read);
        try
        {
            return new Azurite(process, await process.StartUpAsync(listening.Task, stop));
        }
        catch
        {
            await process.DisposeAsync();
            throw;
        }

        void Read(string line)
        {
            if (Listening().Match(line) is { Success: true } match)
            {
                endpoints.Add($"{match.Groups["service"]}Endpoint={match.Groups["url"]}/{Account}");
                if (endpoints.Count == Services.Length)
                    listening.SetResult(
                        $"DefaultEndpointsProtocol=http;AccountName={Account};AccountKey={AccountKey};{string.Join(';', endpoints)}"
                    );
            }
            else if (!Routine().IsMatch(line))
            {
                Console.WriteLine($"azurite: {line}");
            }
        }
    }

    public ValueTask DisposeAsync() => process.DisposeAsync();

    [GeneratedRegex(@"^Azurite (?<service>\w+) service is successfully listening at (?<url>\S+)")]
    private static partial Regex Listening();

    [GeneratedRegex(@"^(Azurite \w+ service |In-memory extent storage )")]
    private static partial Regex Routine();
}

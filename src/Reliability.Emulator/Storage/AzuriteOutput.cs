using System.Text.RegularExpressions;

namespace Reliability.Emulator.Storage;

/// <summary>Learns from Azurite's output where its services listen, and prints the lines that are unusual.</summary>
internal sealed partial class AzuriteOutput(int serviceCount)
{
    // Every Azurite has this account. Its key is published, and guards nothing.
    private const string Account = "devstoreaccount1";
    private const string AccountKey =
        "Eby8vdM02xNOcqFlqUwJPLlmEtlCDXJ1OUzFT50uSRZ6IFsuFq2UVErCz4I6tq/K1SZFPTOtr/KBHBeksoGMGw==";

    private readonly List<string> endpoints = [];
    private readonly TaskCompletionSource<string> ready = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Completes once every service is listening.</summary>
    public Task<string> ConnectionString => ready.Task;

    public void Read(string line)
    {
        Match listening = ListeningLine().Match(line);
        if (listening.Success)
            AddEndpoint(listening.Groups["service"].Value, listening.Groups["url"].Value);
        else if (!RoutineLine().IsMatch(line))
            Console.WriteLine($"azurite: {line}");
    }

    private void AddEndpoint(string service, string url)
    {
        endpoints.Add($"{service}Endpoint={url}/{Account}");
        if (endpoints.Count != serviceCount)
            return;

        string[] parts =
        [
            "DefaultEndpointsProtocol=http",
            $"AccountName={Account}",
            $"AccountKey={AccountKey}",
            .. endpoints,
        ];
        ready.SetResult(string.Join(';', parts));
    }

    [GeneratedRegex(@"^Azurite (?<service>\w+) service is successfully listening at (?<url>\S+)")]
    private static partial Regex ListeningLine();

    [GeneratedRegex(@"^(Azurite \w+ service |In-memory extent storage )")]
    private static partial Regex RoutineLine();
}

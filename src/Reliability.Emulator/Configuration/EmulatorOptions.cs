namespace Reliability.Emulator.Configuration;

/// <summary>What the command line asked for. Its help describes each option.</summary>
internal sealed record EmulatorOptions
{
    public required int Port { get; init; }
    public required int StoragePort { get; init; }
    public required string? StorageConnection { get; init; }
    public required string? WorkerStorageConnection { get; init; }
    public required string? DataFolder { get; init; }
    public required string Key { get; init; }
    public required string WorkerAssembly { get; init; }
    public required bool NoHost { get; init; }

    /// <summary>Whether the storage is another emulator's, or is kept on disk.</summary>
    public bool StorageOutlivesRun => StorageConnection is not null || DataFolder is not null;
}

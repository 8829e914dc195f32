using System.CommandLine;
using System.CommandLine.Parsing;
using System.Net;
using System.Reflection;
using System.Security.Cryptography;
using Azure.Storage.Blobs;
using Reliability.Emulator.Configuration;

namespace Reliability.Emulator.Running;

/// <summary>The emulator's command line.</summary>
internal sealed class EmulatorCommand : RootCommand
{
    private readonly Option<int> port = PortOption(
        "--port",
        7071,
        count: 1,
        "The port of the HTTP routes. 0 takes any free one."
    );
    private readonly Option<int> storagePort = PortOption(
        "--storage-port",
        10000,
        count: 3,
        "The first of Azurite's three ports. 0 takes any free ones."
    );
    private readonly Option<string> storage = ConnectionOption(
        "--storage",
        "Join a running Azurite as a further host, and start none."
    );
    private readonly Option<string> workerStorage = ConnectionOption(
        "--worker-storage",
        "Another AzureWebJobsStorage, for the worker alone."
    );
    private readonly Option<DirectoryInfo> data = new("--data")
    {
        Description = "Keep the storage in this folder between runs.",
        HelpName = "DIR",
    };
    private readonly Option<string> key = new("--key")
    {
        Description = "The function key. The default is a new random one.",
        HelpName = "KEY",
    };
    private readonly Option<FileInfo> worker = new("--worker")
    {
        Description = "Run this build of the worker, such as a published one.",
        HelpName = "DLL",
    };
    private readonly Option<bool> noHost = new("--no-host")
    {
        Description = "Run only Azurite and the Event Grid relay, for `func start` on --port.",
    };

    public EmulatorCommand()
        : base("Runs the function app on this machine, over Azurite.")
    {
        foreach (Option option in (Option[])[port, storagePort, storage, workerStorage, data, key, worker, noHost])
            Add(option);
        Validators.Add(result =>
        {
            RefuseTogether(result, storage, data);
            RefuseTogether(result, storage, storagePort);
            RefuseTogether(result, noHost, workerStorage);
        });
        key.Validators.Add(result =>
        {
            if (
                result.Tokens.Any(token =>
                    token.Value.Length == 0 || token.Value.Any(letter => letter is <= ' ' or > '~')
                )
            )
                result.AddError("--key takes one or more ASCII characters, without spaces.");
        });
        SetAction((parsed, stop) => Emulation.RunAsync(Read(parsed), stop));
    }

    private static string BuiltWorker =>
        typeof(EmulatorCommand)
            .Assembly.GetCustomAttributes<AssemblyMetadataAttribute>()
            .Single(entry => entry.Key == "Worker")
            .Value!;

    private EmulatorOptions Read(ParseResult parsed) =>
        new()
        {
            Port = parsed.GetValue(port),
            StoragePort = parsed.GetValue(storagePort),
            Storage = parsed.GetValue(storage),
            WorkerStorage = parsed.GetValue(workerStorage),
            DataFolder = parsed.GetValue(data)?.FullName,
            Key = parsed.GetValue(key) ?? RandomNumberGenerator.GetHexString(32, lowercase: true),
            WorkerAssembly = parsed.GetValue(worker)?.FullName ?? BuiltWorker,
            NoHost = parsed.GetValue(noHost),
        };

    private static Option<int> PortOption(string name, int usual, int count, string description)
    {
        int highest = IPEndPoint.MaxPort - count + 1;
        Option<int> option = new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => usual,
        };
        option.Validators.Add(result =>
        {
            if (
                result.Tokens.Any(token => !int.TryParse(token.Value, out int number) || number < 0 || number > highest)
            )
                result.AddError($"{name} takes a number from 0 to {highest}.");
        });
        return option;
    }

    private static Option<string> ConnectionOption(string name, string description)
    {
        Option<string> option = new(name) { Description = description, HelpName = "CONNECTION" };
        option.Validators.Add(result =>
        {
            try
            {
                _ = new BlobServiceClient(result.GetValueOrDefault<string>());
            }
            catch (Exception malformed) when (malformed is FormatException or ArgumentException)
            {
                result.AddError($"{name} takes a storage connection string. {malformed.Message}");
            }
        });
        return option;
    }

    private static void RefuseTogether(CommandResult result, Option one, Option other)
    {
        if (result.GetResult(one) is { Implicit: false } && result.GetResult(other) is { Implicit: false })
            result.AddError($"{other.Name} has no effect with {one.Name}.");
    }
}

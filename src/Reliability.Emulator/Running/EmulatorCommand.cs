using System.CommandLine;
using System.CommandLine.Parsing;
using System.Net;
using System.Reflection;
using System.Security.Cryptography;
using Azure.Storage.Blobs;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Storage;

namespace Reliability.Emulator.Running;

/// <summary>The emulator's command line.</summary>
internal sealed class EmulatorCommand : RootCommand
{
    private const int RandomKeyDigits = 32;

    private readonly Option<int> port = PortOption(
        "--port",
        defaultPort: 7071,
        portCount: 1,
        "The port of the HTTP routes. 0 takes any free one."
    );
    private readonly Option<int> storagePort = PortOption(
        "--storage-port",
        defaultPort: 10000,
        Azurite.PortCount,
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
        Option[] options = [port, storagePort, storage, workerStorage, data, key, worker, noHost];
        foreach (Option option in options)
            Add(option);

        Validators.Add(result =>
        {
            RefuseTogether(result, storage, data);
            RefuseTogether(result, storage, storagePort);
            RefuseTogether(result, noHost, workerStorage);
        });
        key.Validators.Add(result =>
        {
            if (!result.Tokens.All(token => IsKey(token.Value)))
                result.AddError("--key takes one or more ASCII characters, without spaces.");
        });

        SetAction((parsed, stop) => Emulation.RunAsync(ReadOptions(parsed), stop));
    }

    private EmulatorOptions ReadOptions(ParseResult parsed) =>
        new()
        {
            Port = parsed.GetValue(port),
            StoragePort = parsed.GetValue(storagePort),
            StorageConnection = parsed.GetValue(storage),
            WorkerStorageConnection = parsed.GetValue(workerStorage),
            DataFolder = parsed.GetValue(data)?.FullName,
            Key = parsed.GetValue(key) ?? RandomNumberGenerator.GetHexString(RandomKeyDigits, lowercase: true),
            WorkerAssembly = parsed.GetValue(worker)?.FullName ?? BuiltWorkerPath(),
            NoHost = parsed.GetValue(noHost),
        };

    /// <summary>The worker that was built with the emulator, whose project file records the path.</summary>
    private static string BuiltWorkerPath()
    {
        Assembly emulator = typeof(EmulatorCommand).Assembly;
        return emulator.GetCustomAttributes<AssemblyMetadataAttribute>().Single(entry => entry.Key == "Worker").Value!;
    }

    /// <summary>An option for the first of <paramref name="portCount"/> consecutive ports.</summary>
    private static Option<int> PortOption(string name, int defaultPort, int portCount, string description)
    {
        int highest = IPEndPoint.MaxPort - portCount + 1;
        Option<int> option = new(name)
        {
            Description = description,
            HelpName = "N",
            DefaultValueFactory = _ => defaultPort,
        };
        option.Validators.Add(result =>
        {
            if (!result.Tokens.All(token => IsPort(token.Value, highest)))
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

    private static bool IsPort(string text, int highest) =>
        int.TryParse(text, out int number) && number >= 0 && number <= highest;

    private static bool IsKey(string text) => text.Length > 0 && text.All(IsVisibleAscii);

    private static bool IsVisibleAscii(char character) => char.IsBetween(character, '!', '~');

    private static void RefuseTogether(CommandResult result, Option overriding, Option ignored)
    {
        if (WasGiven(result, overriding) && WasGiven(result, ignored))
            result.AddError($"{ignored.Name} has no effect with {overriding.Name}.");
    }

    private static bool WasGiven(CommandResult result, Option option) =>
        result.GetResult(option) is { Implicit: false };
}

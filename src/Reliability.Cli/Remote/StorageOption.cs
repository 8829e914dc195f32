using System.CommandLine;
using Azure;
using Azure.Identity;
using Azure.Storage.Blobs;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>The option --storage: which app's storage account a command talks to.</summary>
internal sealed class StorageOption
{
    private const string Variable = "RELIABILITY_STORAGE";
    private const string Emulator = "UseDevelopmentStorage=true";

    private readonly Option<string> option = new("--storage")
    {
        Description =
            $"The app's storage account: its blob URL, to sign in with your Azure identity, or a connection string. By default ${Variable}, or else the local emulator.",
        HelpName = "URL|CONNECTION",
    };

    public StorageOption(Command command) => command.Add(option);

    /// <summary>Does some work on the account, and puts any failure to reach it into plain words.</summary>
    public async Task UseAsync(ParseResult parsed, Func<StudyStore, Task> work)
    {
        string target = parsed.GetValue(option)
            ?? (Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } set ? set : Emulator);
        BlobServiceClient service = Connect(target);
        try
        {
            await work(new(service));
        }
        catch (Exception failure)
            when (failure is RequestFailedException or AggregateException or AuthenticationFailedException)
        {
            string advice =
                target == Emulator ? " Start the emulator with: dotnet run --project src/Reliability.Emulator" : "";
            throw new RemoteException(
                $"The storage at {service.Uri.GetLeftPart(UriPartial.Path)} cannot be used: {failure.GetBaseException().Message.Split('\n')[0].TrimEnd('.', '\r')}.{advice}",
                failure
            );
        }
    }

    private static BlobServiceClient Connect(string target)
    {
        BlobClientOptions options = new() { Retry = { MaxRetries = 3, Delay = TimeSpan.FromSeconds(0.3) } };
        try
        {
            return target.StartsWith("https://", StringComparison.OrdinalIgnoreCase)
                ? new(new Uri(target), new DefaultAzureCredential(), options)
                : new(target, options);
        }
        catch (Exception failure) when (failure is FormatException or ArgumentException)
        {
            // The text may hold a key, so it is not repeated.
            throw new InvalidStudyException([
                new InputProblem(
                    $"--storage or {Variable}: expected https://ACCOUNT.blob.core.windows.net or a connection string."
                ),
            ]);
        }
    }
}

using System.CommandLine;
using Azure;
using Azure.Identity;
using Azure.Storage.Blobs;
using Reliability.Cli.Commands;
using Reliability.Storage;

namespace Reliability.Cli.Remote;

/// <summary>The option --storage: which app's storage account a command talks to.</summary>
internal sealed class StorageOption
{
    private const string Variable = "RELIABILITY_STORAGE";
    private const string Emulator = "UseDevelopmentStorage=true";
    private const int MostRetries = 3;

    private static readonly TimeSpan FirstRetryDelay = TimeSpan.FromSeconds(0.3);

    private readonly Option<string> option = new("--storage")
    {
        Description =
            "The app's storage account: its blob URL, to sign in with your Azure identity, or a connection string. "
            + $"By default ${Variable}, or else the local emulator.",
        HelpName = "URL|CONNECTION",
    };

    public void AddTo(Command command) => command.Add(option);

    /// <summary>Does some work on the account, and puts any failure to reach it into plain words.</summary>
    public async Task UseAsync(ParseResult parsed, Func<StudyStore, Task> work)
    {
        string account = parsed.GetValue(option) ?? DefaultAccount();
        BlobServiceClient service = Connect(account);
        try
        {
            await work(new StudyStore(service));
        }
        catch (Exception failure) when (IsOfStorage(failure))
        {
            throw new RemoteException(Explain(failure, service, isEmulator: account == Emulator), failure);
        }
    }

    private static string DefaultAccount()
    {
        string? fromEnvironment = Environment.GetEnvironmentVariable(Variable);
        return string.IsNullOrEmpty(fromEnvironment) ? Emulator : fromEnvironment;
    }

    private static BlobServiceClient Connect(string account)
    {
        BlobClientOptions options = new() { Retry = { MaxRetries = MostRetries, Delay = FirstRetryDelay } };
        bool isUrl = account.StartsWith("https://", StringComparison.OrdinalIgnoreCase);
        try
        {
            if (isUrl)
                return new(new Uri(account), new DefaultAzureCredential(), options);
            return new(connectionString: account, options);
        }
        catch (Exception failure) when (failure is FormatException or ArgumentException)
        {
            // The text may hold a key, so it is not repeated.
            throw BadInput.Because(
                $"--storage or {Variable}: expected https://ACCOUNT.blob.core.windows.net or a connection string."
            );
        }
    }

    private static bool IsOfStorage(Exception failure) =>
        failure is RequestFailedException or AggregateException or AuthenticationFailedException;

    private static string Explain(Exception failure, BlobServiceClient service, bool isEmulator)
    {
        string address = service.Uri.GetLeftPart(UriPartial.Path);
        string firstLine = failure.GetBaseException().Message.Split('\n')[0];
        string cause = firstLine.TrimEnd('.', '\r');
        string advice = isEmulator ? " Start the emulator with: dotnet run --project src/Reliability.Emulator" : "";
        return $"The storage at {address} cannot be used: {cause}.{advice}";
    }
}

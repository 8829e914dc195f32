namespace Reliability.Cli.Remote;

/// <summary>A command failed because of the storage account or the app. The message is for the user.</summary>
internal sealed class RemoteException(string message, Exception? cause = null) : Exception(message, cause);

namespace Reliability.Benchmarks.Support;

/// <summary>The command line has a word that its suite does not know.</summary>
internal sealed class UsageException(string message) : Exception(message);

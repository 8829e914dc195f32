namespace Reliability.Emulator.Diagnostics;

/// <summary>A reason why the emulator cannot go on. Its message is all that the user needs.</summary>
internal sealed class EmulatorException(string message) : Exception(message);

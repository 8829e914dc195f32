using Reliability.Emulator.Diagnostics;

namespace Reliability.Emulator.Processes;

/// <summary>Finds programs on the PATH.</summary>
internal static class Executable
{
    public static string? Find(string name)
    {
        string[] files = OperatingSystem.IsWindows() ? [name + ".exe", name + ".cmd"] : [name];
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(
            Path.PathSeparator,
            StringSplitOptions.RemoveEmptyEntries
        );
        return folders
            .SelectMany(folder => files.Select(file => Path.GetFullPath(Path.Combine(folder, file))))
            .FirstOrDefault(File.Exists);
    }

    public static string Require(string name, string advice) =>
        Find(name) ?? throw new EmulatorException($"There is no {name} on the PATH. {advice}");
}

using Reliability.Emulator.Diagnostics;

namespace Reliability.Emulator.Processes;

/// <summary>Finds programs on the PATH.</summary>
internal static class Executable
{
    /// <summary>The program's full path, or null if it is not on the PATH.</summary>
    public static string? Find(string name)
    {
        string[] files = OperatingSystem.IsWindows() ? [name + ".exe", name + ".cmd"] : [name];
        string searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        foreach (string folder in searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
        {
            foreach (string file in files)
            {
                string path = Path.GetFullPath(Path.Combine(folder, file));
                if (File.Exists(path))
                    return path;
            }
        }
        return null;
    }

    public static string Require(string name, string advice) =>
        Find(name) ?? throw new EmulatorException($"There is no {name} on the PATH. {advice}");
}

using System.Diagnostics;
using Reliability.Emulator.Diagnostics;
using Reliability.Emulator.Processes;

namespace Reliability.Emulator.Storage;

/// <summary>The pinned Azurite, installed once into the user's cache.</summary>
internal static class AzuritePackage
{
    public const string NeedsNode = "The emulator's storage is Azurite, which needs Node.js 20 or later, with npm.";

    // The last release that supports Node.js 20.
    private const string Version = "3.35.0";

    private static string Cache =>
        Environment.GetEnvironmentVariable("XDG_CACHE_HOME") switch
        {
            { Length: > 0 } chosen => Path.GetFullPath(chosen),
            _ when OperatingSystem.IsWindows() => Environment.GetFolderPath(
                Environment.SpecialFolder.LocalApplicationData
            ),
            _ => Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache"),
        };

    /// <summary>The path of Azurite's main script, after installing it if need be.</summary>
    public static async Task<string> ScriptAsync(CancellationToken stop)
    {
        string folder = Path.Combine(Cache, "reliability", $"azurite-{Version}");
        string script = Path.Combine(folder, "node_modules", "azurite", "dist", "src", "azurite.js");
        if (File.Exists(script))
            return script;

        string npm = Executable.Require("npm", NeedsNode);
        Console.WriteLine($"Installing Azurite {Version} in {folder}.");
        Directory.CreateDirectory(Path.GetDirectoryName(folder)!);
        await using FileStream turn = await LockAsync(folder + ".lock", stop);
        if (!File.Exists(script))
            await InstallAsync(npm, folder, stop);
        return script;
    }

    // Installs beside the folder and then renames, so that an interrupted installation is never taken for a whole one.
    private static async Task InstallAsync(string npm, string folder, CancellationToken stop)
    {
        string staging = folder + ".partial";
        foreach (string leftover in new[] { staging, folder }.Where(Directory.Exists))
            Directory.Delete(leftover, recursive: true);
        Directory.CreateDirectory(staging);

        string[] arguments =
        [
            "install",
            $"azurite@{Version}",
            "--prefix",
            staging,
            "--ignore-scripts",
            "--no-audit",
            "--no-fund",
            "--no-update-notifier",
            "--loglevel=error",
        ];
        await using (ChildProcess install = new("npm", new ProcessStartInfo(npm, arguments), Console.WriteLine))
        {
            if (await install.ExitCodeAsync(stop) != 0)
                throw new EmulatorException($"npm could not install Azurite {Version}. Its messages are above.");
        }
        Directory.Move(staging, folder);
    }

    private static async Task<FileStream> LockAsync(string path, CancellationToken stop)
    {
        while (true)
        {
            try
            {
                return new FileStream(path, FileMode.OpenOrCreate, FileAccess.Write, FileShare.None);
            }
            catch (IOException) when (File.Exists(path))
            {
                await Task.Delay(TimeSpan.FromMilliseconds(250), stop);
            }
        }
    }
}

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

    private static readonly TimeSpan LockRetryInterval = TimeSpan.FromMilliseconds(250);

    /// <summary>The path of Azurite's main script, after installing it if need be.</summary>
    public static async Task<string> FindOrInstallAsync(CancellationToken stop)
    {
        string folder = Path.Combine(CacheFolder(), "reliability", $"azurite-{Version}");
        string script = Path.Combine(folder, "node_modules", "azurite", "dist", "src", "azurite.js");
        if (File.Exists(script))
            return script;

        string npm = Executable.Require("npm", NeedsNode);
        Console.WriteLine($"Installing Azurite {Version} in {folder}.");
        Directory.CreateDirectory(Path.GetDirectoryName(folder)!);

        // Another emulator may finish installing it while this one waits for the lock.
        await using FileStream installLock = await LockAsync(folder + ".lock", stop);
        if (!File.Exists(script))
            await InstallAsync(npm, folder, stop);
        return script;
    }

    private static string CacheFolder()
    {
        string? chosen = Environment.GetEnvironmentVariable("XDG_CACHE_HOME");
        if (!string.IsNullOrEmpty(chosen))
            return Path.GetFullPath(chosen);
        if (OperatingSystem.IsWindows())
            return Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData);
        return Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.UserProfile), ".cache");
    }

    // Installs beside the folder and then renames, so that an interrupted installation is never taken for a whole one.
    private static async Task InstallAsync(string npm, string folder, CancellationToken stop)
    {
        string staging = folder + ".partial";
        DeleteIfPresent(staging);
        DeleteIfPresent(folder);
        Directory.CreateDirectory(staging);
        await RunNpmInstallAsync(npm, staging, stop);
        Directory.Move(staging, folder);
    }

    private static void DeleteIfPresent(string folder)
    {
        if (Directory.Exists(folder))
            Directory.Delete(folder, recursive: true);
    }

    private static async Task RunNpmInstallAsync(string npm, string folder, CancellationToken stop)
    {
        string[] arguments =
        [
            "install",
            $"azurite@{Version}",
            "--prefix",
            folder,
            "--ignore-scripts",
            "--no-audit",
            "--no-fund",
            "--no-update-notifier",
            "--loglevel=error",
        ];
        await using ChildProcess install = new("npm", new ProcessStartInfo(npm, arguments), Console.WriteLine);
        int exitCode = await install.ExitCodeAsync(stop);
        if (exitCode != 0)
            throw new EmulatorException($"npm could not install Azurite {Version}. Its messages are above.");
    }

    /// <summary>Waits until no other process has the file open, and then opens it for this one alone.</summary>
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
                await Task.Delay(LockRetryInterval, stop);
            }
        }
    }
}

using System.Collections.Concurrent;
using System.Diagnostics;
using System.Globalization;
using System.Net.Http.Json;
using System.Text.RegularExpressions;

namespace Reliability.Tests.Support;

/// <summary>The built emulator as a child process, on free ports unless the arguments choose them.</summary>
internal sealed class EmulatorProcess : IAsyncDisposable
{
    // Only there to turn a hang into a failure. The first start also installs Azurite.
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly Process process;
    private readonly ConcurrentQueue<string> lines = new();
    private readonly ConcurrentQueue<string> errors = new();
    private readonly Lazy<HttpClient> http;

    /// <summary>Starts the emulator and does not wait for it.</summary>
    public EmulatorProcess(string[] arguments, IReadOnlyDictionary<string, string>? environment = null)
    {
        ProcessStartInfo start = new("dotnet", [Assembly, .. arguments, .. FreePorts(arguments)])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach ((string name, string value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;

        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => lines.Enqueue(line.Data ?? "");
        process.ErrorDataReceived += (_, line) => errors.Enqueue(line.Data ?? "");
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        http = new(() =>
            new HttpClient(new SocketsHttpHandler { UseProxy = false })
            {
                BaseAddress = BaseUrl,
                DefaultRequestHeaders = { { "x-functions-key", Key } },
            }
        );
    }

    /// <summary>All that it has printed so far.</summary>
    public string Output => string.Join('\n', lines);

    /// <summary>The part of <see cref="Output"/> that went to standard error.</summary>
    public string Errors => string.Join('\n', errors).Trim();

    public string ConnectionString => Printed(@"^Storage: (\S+)")!;

    /// <summary>The root of the host, with a final slash. The functions are under api/.</summary>
    public Uri BaseUrl => new(Printed(@"^Emulator ready: url=(\S+)")!);

    public string Key => Printed(@"^Emulator ready: .* key=(\S+)")!;

    /// <summary>A client for <see cref="BaseUrl"/> that sends the key.</summary>
    public HttpClient Http => http.Value;

    public int Pid => process.Id;

    public int? WorkerPid => ChildPid("worker");

    public int? AzuritePid => ChildPid("azurite");

    // The emulator's build of the same configuration as these tests.
    private static string Assembly =>
        Path.Combine(
            Repository.Root,
            "src",
            "Reliability.Emulator",
            Path.GetRelativePath(Path.Combine(Repository.Root, "tests", "Reliability.Tests"), AppContext.BaseDirectory),
            "Reliability.Emulator.dll"
        );

    public static Task<EmulatorProcess> StartAsync(params string[] arguments) =>
        StartAsync(arguments, environment: null);

    /// <summary>Starts the emulator and waits until it is ready.</summary>
    public static async Task<EmulatorProcess> StartAsync(
        string[] arguments,
        IReadOnlyDictionary<string, string>? environment
    )
    {
        EmulatorProcess emulator = new(arguments, environment);
        try
        {
            await emulator.WaitForOutputAsync("Emulator ready");
            return emulator;
        }
        catch
        {
            await emulator.DisposeAsync();
            throw;
        }
    }

    public async Task WaitForOutputAsync(string text)
    {
        Stopwatch waited = Stopwatch.StartNew();
        while (!Output.Contains(text, StringComparison.Ordinal) && !process.HasExited && waited.Elapsed < Patience)
            await Task.Delay(50);
        if (process.HasExited)
            await WaitForExitAsync();
        Assert.True(
            Output.Contains(text, StringComparison.Ordinal),
            $"The emulator did not print \"{text}\". It printed:\n{Output}"
        );
    }

    /// <summary>Returns the exit code, once all the output has been read.</summary>
    public async Task<int> WaitForExitAsync()
    {
        await process.WaitForExitAsync().WaitAsync(Patience);
        return process.ExitCode;
    }

    /// <summary>Posts a BlobCreated event for a block blob to a function, as Event Grid does.</summary>
    public async Task PostBlobCreatedAsync(string function, Uri blob)
    {
        var created = new
        {
            eventType = "Microsoft.Storage.BlobCreated",
            data = new { url = blob.AbsoluteUri, blobType = "BlockBlob" },
        };
        string route = $"runtime/webhooks/blobs?functionName=Host.Functions.{function}";
        using HttpRequestMessage request = new(HttpMethod.Post, route)
        {
            Headers = { { "aeg-event-type", "Notification" } },
            Content = JsonContent.Create(new[] { created }),
        };
        using HttpResponseMessage response = await Http.SendAsync(request);
        response.EnsureSuccessStatusCode();
    }

    /// <summary>
    /// Ends the host and its worker with SIGKILL, as if their machine had failed. An Azurite that the host started ends
    /// too.
    /// </summary>
    public async Task KillAsync()
    {
        using Process? worker = WorkerPid is { } pid ? Process.GetProcessById(pid) : null;
        worker?.Kill();
        process.Kill();
        await WaitForExitAsync();
    }

    /// <summary>Sends a signal, such as TERM, to the emulator alone.</summary>
    public async Task SignalAsync(string signal)
    {
        using Process kill = Process.Start("sh", ["-c", $"kill -s {signal} {Pid}"]);
        await kill.WaitForExitAsync();
    }

    public async ValueTask DisposeAsync()
    {
        if (http.IsValueCreated)
            Http.Dispose();
        process.Kill(entireProcessTree: true);
        await WaitForExitAsync();
        process.Dispose();
    }

    private static IEnumerable<string> FreePorts(string[] arguments)
    {
        if (!arguments.Contains("--port"))
            yield return "--port=0";
        if (!arguments.Contains("--storage-port") && !arguments.Contains("--storage"))
            yield return "--storage-port=0";
    }

    private int? ChildPid(string name) =>
        Printed($@"^Processes: .* {name}=(\d+)") is { } pid ? int.Parse(pid, CultureInfo.InvariantCulture) : null;

    private string? Printed(string pattern) =>
        lines.Select(line => Regex.Match(line, pattern)).FirstOrDefault(match => match.Success)?.Groups[1].Value;
}

using System.Net;
using System.Net.Sockets;
using Reliability.Tests.Support;

namespace Reliability.Tests.Emulator;

public class StartUpTests
{
    [Theory]
    [InlineData("--port")]
    [InlineData("--storage-port")]
    public async Task A_taken_port_is_named_with_the_option_that_changes_it(string option)
    {
        using TcpListener squatter = new(IPAddress.Loopback, 0);
        squatter.Start();
        int port = ((IPEndPoint)squatter.LocalEndpoint).Port;

        Assert.Equal(
            $"Port {port} is taken. Stop what is using it, or choose another with {option}.",
            await RefusalAsync([option, $"{port}"])
        );
    }

    [Theory]
    [InlineData("--port 70000", "--port takes a number from 0 to 65535.")]
    [InlineData("--storage-port 65534", "--storage-port takes a number from 0 to 65533.")]
    [InlineData("--storage nonsense", "--storage takes a storage connection string.")]
    [InlineData("--storage UseDevelopmentStorage=true --data kept", "--data has no effect with --storage.")]
    [InlineData("--worker absent.dll", "There is no worker at ")]
    public async Task A_bad_option_is_explained(string arguments, string message) =>
        Assert.StartsWith(message, await RefusalAsync(arguments.Split(' ')));

    [Fact]
    public async Task An_unknown_binding_is_named()
    {
        using StudyFolder app = new();
        File.WriteAllText(app.PathOf("App.dll"), "");
        File.WriteAllText(app.PathOf("host.json"), "{}");
        File.WriteAllText(
            app.PathOf("functions.metadata"),
            """[{ "name": "Drain", "bindings": [{ "name": "item", "type": "queueTrigger" }] }]"""
        );

        Assert.StartsWith(
            "Function Drain has a binding that the emulator does not support: item, of type queueTrigger.",
            await RefusalAsync(["--worker", app.PathOf("App.dll")])
        );
    }

    [Fact]
    public async Task A_machine_without_node_is_told_what_to_install()
    {
        string refusal = await RefusalAsync([], new() { ["PATH"] = "" });

        Assert.StartsWith("There is no node on the PATH.", refusal);
        Assert.Contains("Node.js 20 or later", refusal);
    }

    private static async Task<string> RefusalAsync(string[] arguments, Dictionary<string, string>? environment = null)
    {
        await using EmulatorProcess emulator = new(arguments, environment);
        Assert.Equal(1, await emulator.WaitForExitAsync());
        return emulator.Errors;
    }
}

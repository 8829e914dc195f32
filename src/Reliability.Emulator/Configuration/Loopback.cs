using System.Net;
using System.Net.Sockets;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Reliability.Emulator.Diagnostics;

namespace Reliability.Emulator.Configuration;

/// <summary>The one address that the emulator listens on.</summary>
internal static class Loopback
{
    public const string Address = "127.0.0.1";

    /// <summary>Asking for this port gives any free one.</summary>
    public const int AnyPort = 0;

    public static Uri Url(int port) => new($"http://{Address}:{port}/");

    /// <summary>Refuses a port that is in use, and names the <paramref name="option"/> that chooses another.</summary>
    public static void RequireFree(int port, string option)
    {
        try
        {
            using TcpListener probe = new(IPAddress.Loopback, port);
            probe.Start();
        }
        catch (SocketException refusal) when (refusal.SocketErrorCode == SocketError.AddressAlreadyInUse)
        {
            throw new EmulatorException(
                $"Port {port} is taken. Stop what is using it, or choose another with {option}."
            );
        }
        catch (SocketException refusal)
        {
            throw new EmulatorException(
                $"Port {port} cannot be opened: {refusal.Message}. Choose another with {option}."
            );
        }
    }

    /// <summary>
    /// Begins a web server that reads no configuration, so that nothing in the environment can move it off loopback.
    /// </summary>
    public static WebApplicationBuilder CreateServerBuilder(int port, HttpProtocols protocols, ILoggerFactory logs)
    {
        WebApplicationBuilder builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions());
        builder.WebHost.UseKestrelCore();
        builder.WebHost.ConfigureKestrel(kestrel =>
        {
            kestrel.Limits.MaxRequestBodySize = null;
            kestrel.Listen(IPAddress.Loopback, port, endpoint => endpoint.Protocols = protocols);
        });
        builder.Services.AddSingleton(logs);
        builder.Services.AddRouting();
        return builder;
    }
}

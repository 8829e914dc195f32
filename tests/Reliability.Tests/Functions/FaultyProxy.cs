using System.Net;
using System.Net.Sockets;
using System.Text;
using System.Text.RegularExpressions;

namespace Reliability.Tests.Functions;

/// <summary>Stands in front of a local blob service, and answers chosen requests with an error.</summary>
internal sealed partial class FaultyProxy : IDisposable
{
    // The storage client does not retry this one, so it fails the activity.
    private static readonly byte[] Refusal = Encoding.ASCII.GetBytes(
        "HTTP/1.1 403 Forbidden\r\n"
            + "x-ms-error-code: AuthorizationFailure\r\n"
            + "Content-Length: 0\r\n"
            + "Connection: close\r\n\r\n"
    );

    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly int targetPort;
    private readonly Func<string, bool> refuses;

    /// <param name="connection">The real storage.</param>
    /// <param name="refuses">Given each request's first line.</param>
    public FaultyProxy(string connection, Func<string, bool> refuses)
    {
        listener.Start();
        targetPort = int.Parse(BlobPort().Match(connection).Value, null);
        this.refuses = refuses;
        Connection = BlobPort().Replace(connection, $"{((IPEndPoint)listener.LocalEndpoint).Port}");
        _ = AcceptAsync();
    }

    public string Connection { get; }

    public void Dispose() => listener.Dispose();

    [GeneratedRegex(@"(?<=BlobEndpoint=http://127\.0\.0\.1:)\d+")]
    private static partial Regex BlobPort();

    private async Task AcceptAsync()
    {
        while (true)
            _ = RelayAsync(await listener.AcceptTcpClientAsync());
    }

    private async Task RelayAsync(TcpClient caller)
    {
        using (caller)
        {
            using TcpClient service = new();
            await service.ConnectAsync(IPAddress.Loopback, targetPort);
            caller.NoDelay = true;
            service.NoDelay = true;
            await Task.WhenAny(
                service.GetStream().CopyToAsync(caller.GetStream()),
                ForwardAsync(caller.GetStream(), service.GetStream())
            );
        }
    }

    private async Task ForwardAsync(NetworkStream caller, NetworkStream service)
    {
        // A client sends a request only after the last answer, so each begins a read.
        byte[] buffer = new byte[1 << 16];
        while (true)
        {
            int count = await caller.ReadAsync(buffer);
            if (count == 0)
                return;
            if (refuses(Encoding.ASCII.GetString(buffer, 0, Math.Min(count, 300)).Split('\r')[0]))
            {
                await caller.WriteAsync(Refusal);
                await caller.CopyToAsync(Stream.Null);
                return;
            }
            await service.WriteAsync(buffer.AsMemory(0, count));
        }
    }
}

using System.Net;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Yarp.ReverseProxy.Forwarder;

namespace Reliability.Emulator.Hosting;

/// <summary>Streams an HTTP request to the worker's own web server, and the response back.</summary>
internal sealed class WorkerProxy(Task invocation) : HttpTransformer
{
    // Azure's load balancer drops a request that is idle for this long.
    private static readonly TimeSpan IdleTimeout = TimeSpan.FromSeconds(230);

    private static readonly ForwarderRequestConfig RequestConfig = new()
    {
        ActivityTimeout = IdleTimeout,
        Version = HttpVersion.Version11,
    };

    private static readonly HttpMessageInvoker Client = new(
        new SocketsHttpHandler
        {
            UseProxy = false,
            AllowAutoRedirect = false,
            UseCookies = false,
            Expect100ContinueTimeout = IdleTimeout,
        }
    );

    /// <summary>
    /// Forwards the request. <paramref name="invocationId"/> lets the worker pair it with the
    /// <paramref name="invocation"/> that it gets over gRPC.
    /// </summary>
    public static async Task ForwardAsync(HttpContext context, string workerUrl, string invocationId, Task invocation)
    {
        context.Request.Headers["x-ms-invocation-id"] = invocationId;

        // A worker that refuses a body unread closes the connection, and its answer is lost if the body is already on
        // its way. So the body waits until the worker asks for it.
        if (context.Request.ContentLength > 0)
            context.Request.Headers.Expect = "100-continue";

        IHttpForwarder forwarder = context.RequestServices.GetRequiredService<IHttpForwarder>();
        await forwarder.SendAsync(context, workerUrl, Client, RequestConfig, new WorkerProxy(invocation));
    }

    public override async ValueTask<bool> TransformResponseAsync(
        HttpContext httpContext,
        HttpResponseMessage? proxyResponse,
        CancellationToken cancellationToken
    )
    {
        bool copyBody = await base.TransformResponseAsync(httpContext, proxyResponse, cancellationToken);

        // For a function that threw, the worker's server sends an empty 200. Only the invocation's result tells
        // that from a success.
        bool isEmptyOk = proxyResponse is { StatusCode: HttpStatusCode.OK, Content.Headers.ContentLength: 0 };
        if (isEmptyOk)
        {
            await invocation.WaitAsync(cancellationToken).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!invocation.IsCompletedSuccessfully)
                httpContext.Response.StatusCode = StatusCodes.Status500InternalServerError;
        }
        return copyBody;
    }
}

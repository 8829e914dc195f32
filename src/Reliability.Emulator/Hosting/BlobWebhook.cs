using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Description;
using Microsoft.Azure.WebJobs.Host.Config;
using Reliability.Emulator.Configuration;

namespace Reliability.Emulator.Hosting;

/// <summary>The Blob extension's webhook, to which Event Grid posts its events.</summary>
#pragma warning disable CS0618 // IWebHookProvider is marked obsolete, yet it is the only way that an extension offers its webhook.
internal sealed class BlobWebhook : IWebHookProvider
#pragma warning restore CS0618
{
    public const string Route = "runtime/webhooks/blobs";

    private IAsyncConverter<HttpRequestMessage, HttpResponseMessage>? handler;

    /// <summary>Each extension calls this as it starts. They need some URL in return, and only print it.</summary>
    public Uri GetUrl(IExtensionConfigProvider extension)
    {
        if (extension.GetType().GetCustomAttribute<ExtensionAttribute>()?.ConfigurationSection == "Blobs")
            handler = (IAsyncConverter<HttpRequestMessage, HttpResponseMessage>)extension;
        return new Uri(Loopback.Url(0), "runtime/webhooks/unserved");
    }

    public async Task HandleAsync(HttpContext context)
    {
        using HttpRequestMessage request = new(new HttpMethod(context.Request.Method), context.Request.GetEncodedUrl());
        request.Content = new StreamContent(context.Request.Body);
        request.Headers.TryAddWithoutValidation("aeg-event-type", context.Request.Headers["aeg-event-type"].ToString());

        using HttpResponseMessage response = await handler!.ConvertAsync(request, context.RequestAborted);
        context.Response.StatusCode = (int)response.StatusCode;
        await response.Content.CopyToAsync(context.Response.Body, context.RequestAborted);
    }
}

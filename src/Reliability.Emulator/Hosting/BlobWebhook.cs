using System.Reflection;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Description;
using Microsoft.Azure.WebJobs.Host.Config;
using Microsoft.Extensions.DependencyInjection;
using Reliability.Emulator.Configuration;

// IWebHookProvider is marked obsolete, yet it is the only way that an extension offers its webhook.
#pragma warning disable CS0618

namespace Reliability.Emulator.Hosting;

/// <summary>The Blob extension's webhook, to which Event Grid posts its events.</summary>
internal sealed class BlobWebhook : IWebHookProvider
{
    private IAsyncConverter<HttpRequestMessage, HttpResponseMessage>? handler;

    public void AddTo(IServiceCollection services) => services.AddSingleton<IWebHookProvider>(this);

    /// <summary>Each extension calls this as it starts. They need some URL in return, and only print it.</summary>
    public Uri GetUrl(IExtensionConfigProvider extension)
    {
        ExtensionAttribute? description = extension.GetType().GetCustomAttribute<ExtensionAttribute>();
        if (description?.ConfigurationSection == "Blobs")
            handler = (IAsyncConverter<HttpRequestMessage, HttpResponseMessage>)extension;
        return new Uri(Loopback.Url(port: 0), "runtime/webhooks/unserved");
    }

    public async Task HandleAsync(HttpContext context)
    {
        using HttpRequestMessage request = ToMessage(context.Request);
        using HttpResponseMessage response = await handler!.ConvertAsync(request, context.RequestAborted);
        context.Response.StatusCode = (int)response.StatusCode;
        await response.Content.CopyToAsync(context.Response.Body, context.RequestAborted);
    }

    private static HttpRequestMessage ToMessage(HttpRequest request)
    {
        HttpRequestMessage message = new(new HttpMethod(request.Method), request.GetEncodedUrl());
        message.Content = new StreamContent(request.Body);

        string eventType = request.Headers[HostNames.EventTypeHeader].ToString();
        message.Headers.TryAddWithoutValidation(HostNames.EventTypeHeader, eventType);
        return message;
    }
}

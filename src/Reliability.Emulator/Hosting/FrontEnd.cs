using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Host;
using Reliability.Emulator.Configuration;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Hosting;

/// <summary>The host's HTTP routes. One key serves as function key, system key and master key.</summary>
internal sealed class FrontEnd(FunctionApp app, IJobHost jobHost, BlobWebhook webhook, string key)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        foreach (FunctionDefinition function in app.Functions)
        {
            if (function.Trigger.Type == Binding.HttpTrigger)
                MapHttpFunction(routes, function);
            else if (function.Trigger.Type == Binding.TimerTrigger)
                MapTimerFunction(routes, function);
        }
        routes.MapPost(HostNames.BlobWebhookRoute, BehindKey(webhook.HandleAsync));
    }

    private void MapHttpFunction(IEndpointRouteBuilder routes, FunctionDefinition function)
    {
        Binding trigger = function.Trigger;
        string prefix = app.HostJson["extensions:http:routePrefix"] ?? "api";
        string route = trigger.Route ?? function.Name;

        RequestDelegate serve = context => ServeAsync(function, context);
        routes.MapMethods($"{prefix}/{route}", trigger.Methods, trigger.IsAnonymous ? serve : BehindKey(serve));
    }

    private void MapTimerFunction(IEndpointRouteBuilder routes, FunctionDefinition function) =>
        routes.MapPost($"admin/functions/{function.Name}", BehindKey(context => FireAsync(function, context)));

    private async Task ServeAsync(FunctionDefinition function, HttpContext context)
    {
        bool succeeded = await TryCallAsync(function, context);
        if (!succeeded && !context.Response.HasStarted)
            context.Response.StatusCode = StatusCodes.Status500InternalServerError;
    }

    // As on Azure, the caller is told that the function will run, and not how it ends.
    private Task FireAsync(FunctionDefinition timer, HttpContext context)
    {
        _ = TryCallAsync(timer, new TimerInfo(schedule: null, status: null));
        context.Response.StatusCode = StatusCodes.Status202Accepted;
        return Task.CompletedTask;
    }

    private async Task<bool> TryCallAsync(FunctionDefinition function, object trigger)
    {
        Dictionary<string, object> arguments = new() { [function.Trigger.Name] = trigger };
        try
        {
            await jobHost.CallAsync(function.Name, arguments);
            return true;
        }
        catch (FunctionInvocationException)
        {
            // The job host has logged it.
            return false;
        }
    }

    private RequestDelegate BehindKey(RequestDelegate serve) =>
        context => OffersKey(context.Request) ? serve(context) : RefuseAsync(context);

    private bool OffersKey(HttpRequest request)
    {
        string offered = request.Headers[HostNames.KeyHeader].FirstOrDefault() ?? request.Query["code"].ToString();
        return CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered), Encoding.UTF8.GetBytes(key));
    }

    private static Task RefuseAsync(HttpContext context)
    {
        context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        return Task.CompletedTask;
    }
}

using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Azure.WebJobs;
using Microsoft.Azure.WebJobs.Host;
using Reliability.Emulator.Worker;

namespace Reliability.Emulator.Hosting;

/// <summary>The host's HTTP routes. One key serves as function key, system key and master key.</summary>
internal sealed class FrontEnd(FunctionApp app, IJobHost jobs, BlobWebhook webhook, string key)
{
    public void Map(IEndpointRouteBuilder routes)
    {
        string prefix = app.HostJson["extensions:http:routePrefix"] ?? "api";
        foreach (FunctionDefinition function in app.Functions)
        {
            Binding trigger = function.Trigger;
            if (trigger.Type == Binding.HttpTrigger)
            {
                RequestDelegate serve = context => ServeAsync(function, context);
                routes.MapMethods(
                    $"{prefix}/{trigger.Route ?? function.Name}",
                    trigger.Methods,
                    trigger.IsAnonymous ? serve : BehindKey(serve)
                );
            }
            else if (trigger.Type == Binding.TimerTrigger)
            {
                routes.MapPost($"admin/functions/{function.Name}", BehindKey(context => FireAsync(function, context)));
            }
        }
        routes.MapPost(BlobWebhook.Route, BehindKey(webhook.HandleAsync));
    }

    private async Task ServeAsync(FunctionDefinition function, HttpContext context)
    {
        if (!await TryCallAsync(function, context) && !context.Response.HasStarted)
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
        try
        {
            await jobs.CallAsync(function.Name, new Dictionary<string, object> { [function.Trigger.Name] = trigger });
            return true;
        }
        catch (FunctionInvocationException)
        {
            return false; // The job host has logged it.
        }
    }

    private RequestDelegate BehindKey(RequestDelegate serve) =>
        context =>
        {
            string offered = context.Request.Headers["x-functions-key"].FirstOrDefault()
                ?? context.Request.Query["code"].ToString();
            if (CryptographicOperations.FixedTimeEquals(Encoding.UTF8.GetBytes(offered), Encoding.UTF8.GetBytes(key)))
                return serve(context);

            context.Response.StatusCode = StatusCodes.Status401Unauthorized;
            return Task.CompletedTask;
        };
}

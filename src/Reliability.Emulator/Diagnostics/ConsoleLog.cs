using Microsoft.Extensions.Logging;

namespace Reliability.Emulator.Diagnostics;

/// <summary>Prints what the app has to say, and everyone's warnings.</summary>
internal static class ConsoleLog
{
    /// <param name="stop">Ends the log, because a host that is losing its storage and its worker complains at length.</param>
    public static ILoggerFactory Create(CancellationToken stop) =>
        LoggerFactory.Create(logging =>
            logging
                .AddFilter((category, level) => !stop.IsCancellationRequested && level >= Threshold(category ?? ""))
                .AddSimpleConsole(console =>
                {
                    console.SingleLine = true;
                    console.TimestampFormat = "HH:mm:ss ";
                })
        );

    private static LogLevel Threshold(string category) =>
        category switch
        {
            // The storage clients warn of every 404 and 409, which is how they ask whether something exists.
            "Azure.Core" => LogLevel.Error,

            // It repeats each failure that the function's own category has reported.
            "Host.Results" => LogLevel.None,
            _ => category.StartsWith("Reliability.", StringComparison.Ordinal)
                ? LogLevel.Information
                : LogLevel.Warning,
        };
}

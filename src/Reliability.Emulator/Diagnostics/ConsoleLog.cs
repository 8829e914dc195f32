using Microsoft.Extensions.Logging;

namespace Reliability.Emulator.Diagnostics;

/// <summary>Prints what the app has to say, and everyone's warnings.</summary>
internal static class ConsoleLog
{
    /// <param name="stop">
    /// Ends the log, because a host that is losing its storage and its worker complains at length.
    /// </param>
    public static ILoggerFactory Create(CancellationToken stop) =>
        LoggerFactory.Create(logging =>
        {
            logging.AddFilter((category, level) => !stop.IsCancellationRequested && level >= Threshold(category ?? ""));
            logging.AddSimpleConsole(console =>
            {
                console.SingleLine = true;
                console.TimestampFormat = "HH:mm:ss ";
            });
        });

    private static LogLevel Threshold(string category)
    {
        // The storage clients warn of every 404 and 409, which is how they ask whether something exists.
        if (category == "Azure.Core")
            return LogLevel.Error;

        // This category repeats each failure that the function's own has reported.
        if (category == "Host.Results")
            return LogLevel.None;

        bool isFromApp = category.StartsWith("Reliability.", StringComparison.Ordinal);
        return isFromApp ? LogLevel.Information : LogLevel.Warning;
    }
}

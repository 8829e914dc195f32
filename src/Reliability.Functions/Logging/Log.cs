using Microsoft.Extensions.Logging;
using Reliability.Storage;

namespace Reliability.Functions.Logging;

/// <summary>Every log message. Each one that concerns a study carries its id as the property StudyId.</summary>
internal static partial class Log
{
    [LoggerMessage(1, LogLevel.Information, "Study {StudyId} of {Case} is {State}.")]
    public static partial void Admitted(this ILogger logger, string studyId, string @case, StudyState state);

    [LoggerMessage(
        2,
        LogLevel.Information,
        "Study {StudyId} fans out {Items} items of batch {Batch} in {Blocks} blocks."
    )]
    public static partial void FannedOut(this ILogger logger, string studyId, int items, int batch, int blocks);

    [LoggerMessage(
        3,
        LogLevel.Information,
        "Study {StudyId} ran {Items} items of batch {Batch} from {Offset} in {Seconds:F2} s."
    )]
    public static partial void RanBlock(
        this ILogger logger,
        string studyId,
        int items,
        int batch,
        int offset,
        double seconds
    );

    [LoggerMessage(4, LogLevel.Information, "Study {StudyId} is {State}.")]
    public static partial void Ended(this ILogger logger, string studyId, StudyState state);

    [LoggerMessage(5, LogLevel.Warning, "Study {StudyId} failed: {Error}")]
    public static partial void Failed(this ILogger logger, string studyId, string error);

    [LoggerMessage(6, LogLevel.Warning, "Study {StudyId} of {Case} breaches its limit of {Limit} on {Index}.")]
    public static partial void Breached(this ILogger logger, string studyId, string @case, double limit, string index);

    [LoggerMessage(7, LogLevel.Information, "{Blob} starts nothing: it is taken as a file that some study file names.")]
    public static partial void NotACase(this ILogger logger, string blob);
}

using System.Text.Json;
using Reliability.Formats.Results;
using Reliability.Library.Results;

namespace Reliability;

/// <summary>Turns a result into result.json, CSV tables and report.html, and result.json back into a result.</summary>
public static class ResultFiles
{
    /// <summary>The text of result.json.</summary>
    public static string ToJson(AnyResult result) => ResultJson.Write(result);

    /// <summary>Reads the text of an adequacy study's result.json.</summary>
    /// <exception cref="JsonException">
    /// The text is not a result, or is one of another kind or format version.
    /// </exception>
    public static StudyResult FromJson(string json) => ResultJson.ReadAdequacy(json);

    /// <summary>Reads the text of result.json, whatever its kind.</summary>
    /// <exception cref="JsonException">The text is not a result, or is one of another format version.</exception>
    public static AnyResult AnyFromJson(string json) => ResultJson.Read(json);

    /// <summary>
    /// Writes every file into the folder, which is created if need be, and removes those that only an earlier result
    /// had. No other file is removed or replaced, and none is ever seen half-written.
    /// </summary>
    /// <exception cref="IOException">A file cannot be written, or a file of yours has its name.</exception>
    /// <exception cref="UnauthorizedAccessException">Permission to write is denied.</exception>
    public static void Write(AnyResult result, string folder) => new ResultFolder(folder, pathsRead: []).Write(result);
}

using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Records;

/// <summary>
/// Ends the reading of a file whose fields are known only by position, where one fault may have shifted all that
/// follows.
/// </summary>
internal sealed class MalformedFileException(InputPlace place, string cause) : Exception(cause)
{
    public InputPlace Place => place;
}

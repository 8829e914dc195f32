using Reliability.Formats.Problems;
using static System.FormattableString;

namespace Reliability.Formats.Networks.Records;

/// <summary>Ends the reading of a file at the first record that is past a limit.</summary>
internal static class RecordLimit
{
    public static void Require(InputPlace place, int count, int most, string items)
    {
        if (count > most)
            throw new MalformedFileException(place, Invariant($"there are more than the limit of {most:N0} {items}."));
    }
}

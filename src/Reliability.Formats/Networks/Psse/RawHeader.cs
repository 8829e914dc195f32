using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>The first line of a RAW file, which the manual calls the case identification data.</summary>
internal sealed partial record RawHeader(double BaseMva, int Revision)
{
    private const int OldestRevision = 30;
    private const int NewestRevision = 35;

    private static readonly RecordColumn IC = new(1, "IC", NumberBounds.Status, Default: 0);
    private static readonly RecordColumn SBASE = new(2, "SBASE", NumberBounds.Positive, Default: 100);
    private static readonly RecordColumn REV = new(3, "REV", NumberBounds.NotNegative);

    public static RawHeader Read(ReadOnlyMemory<char> line, InputPlace place)
    {
        NetworkRecord record = RawTokenizer.Split(line, place);
        if (record.IsOn(IC))
            throw record.Fault(IC, "this file holds changes to another case, not a whole case.");

        double baseMva = record.Number(SBASE);
        int revision = ReadRevision(record, RevisionInComment(line.ToString()));
        return new RawHeader(baseMva, revision);
    }

    private static int ReadRevision(NetworkRecord record, int? revisionInComment)
    {
        if (record[REV].IsAbsent && revisionInComment is null)
        {
            string cause =
                "the file does not state its PSS/E revision. "
                + $"If it is one of {OldestRevision} to {NewestRevision}, write that here.";
            throw record.Fault(REV, cause);
        }

        long revision = record.WholeNumber(REV with { Default = revisionInComment });
        if (revision is < OldestRevision or > NewestRevision)
        {
            string cause =
                $"PSS/E revision {revision} is not read. "
                + $"Save the case as one of revisions {OldestRevision} to {NewestRevision}.";
            throw record.Fault(REV, cause);
        }
        return (int)revision;
    }

    /// <summary>Up to revision 30, PSS/E states the revision only in the line's comment.</summary>
    private static int? RevisionInComment(string line)
    {
        Match match = ProgramAndRevision().Match(line);
        return match.Success ? int.Parse(match.Groups[1].Value, CultureInfo.InvariantCulture) : null;
    }

    /// <summary>Such as PSS/E-30 or PSS(R)E 33.</summary>
    [GeneratedRegex(@"PSS.{0,4}E[- ]([0-9]{2})\b")]
    private static partial Regex ProgramAndRevision();
}

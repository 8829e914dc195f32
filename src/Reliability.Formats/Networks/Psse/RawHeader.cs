using System.Globalization;
using System.Text.RegularExpressions;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Psse;

/// <summary>The first line of a RAW file, which the manual calls the case identification data.</summary>
internal sealed partial class RawHeader
{
    private const int OldestRevision = 23;
    private const int NewestRevision = 36;

    private static readonly RecordColumn IC = new(1, "IC", NumberBounds.Status, Default: 0);
    private static readonly RecordColumn SBASE = new(2, "SBASE", NumberBounds.Positive, Default: 100);
    private static readonly RecordColumn REV = new(3, "REV", NumberBounds.NotNegative, Default: 0);

    private readonly NetworkRecord record;

    /// <summary>Null if the line states none.</summary>
    private readonly int? statedRevision;

    public RawHeader(ReadOnlyMemory<char> line, InputPlace place, ImportNotes notes)
    {
        record = RawTokenizer.Split(line, place);
        if (record.IsOn(IC))
            throw record.Fault(IC, "this file holds changes to another case, not a whole case.");

        BaseMva = record.NumberOrDefault(SBASE, notes);
        int inField = (int)record.WholeNumber(REV);
        statedRevision = inField > 0 ? inField : RevisionInComment(line.ToString());
        if (statedRevision is < OldestRevision or > NewestRevision)
        {
            string cause =
                $"PSS/E revision {statedRevision} is not read. "
                + $"Save the case as one of revisions {OldestRevision} to {NewestRevision}.";
            throw record.Fault(REV, cause);
        }
    }

    public double BaseMva { get; }

    /// <summary>Revision 23 never states itself, but it is the only one that has a bus's name in column 10.</summary>
    /// <param name="firstRecord">The record after the title, if there is one.</param>
    public int Revision(NetworkRecord? firstRecord)
    {
        if (statedRevision is { } stated)
            return stated;
        if (firstRecord is not null && RawBusShape.IsOfRevision23(firstRecord))
            return OldestRevision;

        string cause =
            "the file does not state its PSS/E revision. "
            + $"If it is one of {OldestRevision} to {NewestRevision}, write that here.";
        throw record.Fault(REV, cause);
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

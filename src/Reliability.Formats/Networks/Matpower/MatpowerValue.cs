using Reliability.Formats.Networks.Records;
using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Matpower;

/// <summary>A value that a case file assigns. A number or a string is one row of one field.</summary>
internal sealed record MatpowerValue(InputPlace Place, List<NetworkRecord> Rows)
{
    public bool IsScalar => Rows.Count == 1 && Rows[0].Fields.Count == 1;
}

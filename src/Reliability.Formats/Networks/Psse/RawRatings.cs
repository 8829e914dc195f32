using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>The first three ratings of a line, a switch or a winding, which stand side by side.</summary>
internal sealed class RawRatings(int firstPosition)
{
    private readonly RecordColumn RATE1 = new(firstPosition, "RATE1", NumberBounds.Rating, Default: 0);
    private readonly RecordColumn RATE2 = new(firstPosition + 1, "RATE2", NumberBounds.Rating, Default: 0);
    private readonly RecordColumn RATE3 = new(firstPosition + 2, "RATE3", NumberBounds.Rating, Default: 0);

    /// <summary>The branch with the record's ratings as its continuous, long-term and short-term ones.</summary>
    public Branch Apply(NetworkRecord record, Branch branch) =>
        ImportBuilder.Rated(branch, record.Number(RATE1), record.Number(RATE2), record.Number(RATE3));
}

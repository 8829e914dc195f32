using Reliability.Core.Model;
using Reliability.Formats.Networks.Importing;
using Reliability.Formats.Networks.Records;

namespace Reliability.Formats.Networks.Psse;

/// <summary>Fields that many kinds of record share.</summary>
internal static class RawFields
{
    /// <summary>Whether the item is in service, as it is by default.</summary>
    public static bool Status(this NetworkRecord record, int column, string name) =>
        record.Whole(column, name, NumberBounds.Status, absent: 1) == 1;

    /// <summary>The branch with the first three of the ratings that start in a column.</summary>
    public static Branch Rate(this NetworkRecord record, Branch branch, int column)
    {
        return ImportBuilder.Rated(branch, Rating(1), Rating(2), Rating(3));

        double Rating(int set) => record.Number(column + set - 1, $"RATE{set}", NumberBounds.Rating, absent: 0);
    }
}

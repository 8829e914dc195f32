namespace Reliability.Formats.Tables;

/// <summary>A column that a heading may stand for. Of several matches, that of the lowest rank wins.</summary>
internal readonly record struct HeadingMatch(Column Column, int Rank)
{
    /// <summary>The heading is the column's name. The field's other headings follow, in their order.</summary>
    public const int ByName = 0;

    /// <summary>A column that has no effect gives way, so that "name" can be the id of a table with no other.</summary>
    public const int Descriptive = int.MaxValue;
}

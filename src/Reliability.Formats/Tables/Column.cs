using Reliability.Formats.Text;

namespace Reliability.Formats.Tables;

/// <summary>A column that a table may have. It holds numbers unless <paramref name="IsText"/>.</summary>
internal sealed record Column(string Name, ColumnUse Use = ColumnUse.Required, bool IsText = false)
{
    public string FoldedName { get; } = Spelling.Fold(Name);

    /// <summary>Another heading that is as good as the name, folded.</summary>
    public string? Alias { get; init; }

    /// <summary>
    /// What the field also calls it, best first, with spaces between. One that ends in a unit, as capacity_mwh does,
    /// matches only a heading that states a unit of that dimension.
    /// </summary>
    public string OtherHeadings { get; init; } = "";

    /// <summary>The unit that its numbers are converted to. By default it is the one that the name ends in.</summary>
    public UnitOfMeasure? Unit { get; init; } = IsText ? null : Heading.Parse(Name).Unit;

    /// <summary>
    /// Columns of one role say the same thing. Where a table has one of them by its name, no other is looked for
    /// under the field's headings.
    /// </summary>
    public string Role { get; init; } = Name;

    /// <summary>A role without which it is of no use, and so is not looked for under the field's headings.</summary>
    public string? NeededRole { get; init; }

    /// <summary>The name and the other headings, best first.</summary>
    public IEnumerable<Heading> Headings =>
        OtherHeadings.Split(' ', StringSplitOptions.RemoveEmptyEntries).Prepend(Name).Select(Heading.Parse);

    /// <summary>The unit that a number in the stated one is converted to; null if it cannot be.</summary>
    public UnitOfMeasure? UnitFor(UnitOfMeasure stated)
    {
        if (Unit is null || Unit.Dimension == stated.Dimension)
            return Unit;
        return Headings.FirstOrDefault(heading => heading.Unit?.Dimension == stated.Dimension)?.Unit;
    }
}

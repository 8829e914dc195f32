namespace Reliability.Formats.Text;

/// <summary>What the mark means in a number such as 1,234 or 1.234. With neither mark known, it is refused.</summary>
internal readonly record struct NumberMarks(char? Decimal, char? Thousands = null)
{
    public static NumberMarks Point => new('.');
}

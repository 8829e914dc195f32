namespace Reliability.Formats.Text;

/// <summary>A column's heading, taken apart into what it names and the unit that it states.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="Stem">The text without its unit or its note: "Capacity" for "Capacity (GW)".</param>
internal sealed record Heading(string Text, string Stem)
{
    private const int LongestSuffix = 16;

    private static readonly char[] OpeningBrackets = ['(', '['];
    private static readonly char[] ClosingBrackets = [')', ']'];
    private static readonly char[] WordBreaks = [' ', '_', '-', ',', '\n', '\u00A0'];

    public UnitOfMeasure? Unit { get; init; }

    /// <summary>A second unit that contradicts the first, as MW does in "capacity_mw (kW)".</summary>
    public UnitOfMeasure? RivalUnit { get; init; }

    /// <summary>What stands in brackets or in a row of units, and is no unit that is known: "CET/CEST".</summary>
    public string? Note { get; init; }

    public bool HasNoteInBrackets => Note is not null && (Text.Contains($"({Note})") || Text.Contains($"[{Note}]"));

    /// <summary>Reads headings such as mttr_h, "MTTR (hrs)", "FOR%" and "Total load [MW] - North".</summary>
    public static Heading Parse(string text)
    {
        int open = text.LastIndexOfAny(OpeningBrackets);
        int close = open < 0 ? -1 : text.IndexOfAny(ClosingBrackets, open);
        if (open <= 0 || close < 0)
            return BySuffix(text);

        string inBrackets = text[(open + 1)..close];
        string outside = text[..open].TrimEnd() + text[(close + 1)..];
        if (Units.Find(inBrackets) is not null)
            return BySuffix(outside).WithUnit(inBrackets) with { Text = text };

        Heading whole = BySuffix(text);
        return whole.Unit is not null ? whole : new Heading(text, outside) { Note = inBrackets };
    }

    /// <summary>The heading with what a row of units says of it.</summary>
    public Heading WithUnit(string unitText)
    {
        if (Units.Find(unitText) is not { } stated)
            return this with { Note = unitText };

        // In "Line 220 kV (MW)", what looked like a unit is part of the name.
        if (Unit is not null && Unit.Dimension != stated.Dimension)
            return this with { Stem = Text, Unit = stated };

        // A share is a share whether it is written as 0.04 or as 4 %, so "x_pu (%)" does not contradict itself.
        bool agrees = Unit is null || Unit == Units.PerUnit || Unit.IsSameSizeAs(stated);
        return this with { Unit = stated, RivalUnit = agrees ? null : Unit };
    }

    private static Heading BySuffix(string text)
    {
        if (text is [_, .., '%' or '\u2030'])
            return BySuffix(text[..^1].TrimEnd([.. WordBreaks, '%', '\u2030'])).WithUnit(text[^1..]) with
            {
                Text = text,
            };

        // The longest suffix comes first, so that ramp_mw_per_min is not in minutes.
        for (int at = Math.Max(1, text.Length - LongestSuffix); at < text.Length; at++)
        {
            if (!WordBreaks.Contains(text[at]) || Units.FindAsSuffix(text[(at + 1)..]) is not { } unit)
                continue;

            // In cost_per_mwh the unit is the divisor, which would convert the other way.
            string stem = text[..at].TrimEnd();
            bool isDivisor = stem.Split(WordBreaks)[^1].Equals("per", StringComparison.OrdinalIgnoreCase);
            return isDivisor ? new Heading(text, text) : new Heading(text, stem) { Unit = unit };
        }
        return new Heading(text, text);
    }
}

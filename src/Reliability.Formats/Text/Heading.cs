using System.Text.RegularExpressions;

namespace Reliability.Formats.Text;

/// <summary>A column's heading, taken apart into what it names and the unit that it states.</summary>
/// <param name="Text">As it is written.</param>
/// <param name="Stem">The text without its unit or its note: "Capacity" for "Capacity (GW)".</param>
internal sealed partial record Heading(string Text, string Stem)
{
    private const int LongestSuffix = 16;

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
        Heading asWritten = ByAnyForm(text);
        string narrow = Spelling.Narrow(text);
        bool hidesUnit = asWritten.Unit is null && narrow != text && ByAnyForm(narrow).Unit is not null;
        return (hidesUnit ? ByAnyForm(narrow) : asWritten) with { Text = text };
    }

    /// <summary>The heading with what a row of units says of it.</summary>
    public Heading WithUnit(string unitText)
    {
        if (Units.FindInNote(unitText) is not { } stated)
            return this with { Note = unitText };

        // In "Line 220 kV (MW)", what looked like a unit is part of the name.
        if (Unit is not null && Unit.Dimension != stated.Dimension)
            return this with { Stem = Text, Unit = stated };

        // A share is a share whether it is written as 0.04 or as 4 %, so "x_pu (%)" does not contradict itself.
        bool agrees = Unit is null || Unit == Units.PerUnit || Unit.IsSameSizeAs(stated);
        return this with { Unit = stated, RivalUnit = agrees ? null : Unit };
    }

    private static Heading ByAnyForm(string text) =>
        ByOwnEnding(text) ?? ByBrackets(text) ?? ByPercentSign(text) ?? BySuffixOrNote(text);

    /// <summary>Null unless the text ends as our own names do. In "Wind (W)_pu", the rest is all name.</summary>
    private static Heading? ByOwnEnding(string text)
    {
        Heading heading = BySuffix(text);
        if (heading.Unit is null || !char.IsLetter(text[^1]))
            return null;

        bool isUnitOfSeries = heading.Unit.Dimension is Dimension.Share or Dimension.Power or Dimension.Speed;
        return isUnitOfSeries || text[heading.Stem.Length] == '_' ? heading : null;
    }

    /// <summary>Null unless a unit stands in brackets. Others may follow, as in "Load [MW] - Spain (ES)".</summary>
    private static Heading? ByBrackets(string text)
    {
        Match? stated = Brackets().Matches(text).LastOrDefault(match => Units.FindInNote(Inside(match)) is not null);
        if (stated is null || stated.Length == text.Length)
            return null;

        string outside = Without(stated, text);
        return (ByPercentSign(outside) ?? BySuffix(outside)).WithUnit(Inside(stated));
    }

    /// <summary>Null unless the text is such as "FOR%", "FOR in %" or "% FOR".</summary>
    private static Heading? ByPercentSign(string text)
    {
        if (text is [_, .., '%' or '\u2030'])
        {
            string name = text.TrimEnd([.. WordBreaks, '%', '\u2030']);
            string stem = name.EndsWith(" in", StringComparison.OrdinalIgnoreCase) ? name[..^" in".Length] : name;
            return BySuffix(stem).WithUnit(text[^1..]);
        }

        // Before a name with a unit of its own, the sign begins a comment, as in MATLAB.
        bool isBeforeName = text is ['%', _, ..] && BySuffix(text).Unit is null;
        return isBeforeName ? BySuffix(text[1..].TrimStart()).WithUnit("%") : null;
    }

    private static Heading BySuffixOrNote(string text)
    {
        Heading whole = BySuffix(text);
        if (whole.Unit is not null || Brackets().Matches(text).LastOrDefault() is not { Index: > 0 } note)
            return whole;
        return new Heading(text, Without(note, text)) { Note = Inside(note) };
    }

    private static string Inside(Match brackets) => brackets.Value[1..^1];

    private static string Without(Match brackets, string text) =>
        (text[..brackets.Index].TrimEnd() + text[(brackets.Index + brackets.Length)..]).TrimStart();

    [GeneratedRegex(@"[(\[][^()\[\]]*[)\]]")]
    private static partial Regex Brackets();

    private static Heading BySuffix(string text)
    {
        // The longest suffix comes first, so that ramp_mw_per_min is not in minutes.
        for (int at = Math.Max(1, text.Length - LongestSuffix); at < text.Length; at++)
        {
            if (!WordBreaks.Contains(text[at]) || Units.FindAsSuffix(text[(at + 1)..]) is not { } unit)
                continue;

            // In cost_per_mwh the unit is the divisor, which would convert the other way.
            string stem = text[..at].TrimEnd();
            bool isDivisor = stem.EndsWith($"{text[at]}per", StringComparison.OrdinalIgnoreCase);
            return isDivisor ? new Heading(text, text) : new Heading(text, stem) { Unit = unit };
        }
        return new Heading(text, text);
    }
}

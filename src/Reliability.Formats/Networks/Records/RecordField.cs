using System.Globalization;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Records;

/// <summary>One value as it is written, without its quotes.</summary>
internal readonly record struct RecordField(ReadOnlyMemory<char> Text, int Line, bool IsQuoted = false)
{
    public bool IsAbsent => Text.IsEmpty && !IsQuoted && Value is null;

    /// <summary>
    /// The number as MATLAB and Fortran write it, with Inf, NaN and a D for the exponent; null if it is none.
    /// </summary>
    public double? Number => IsQuoted ? null : Value ?? ParsePlain(Text.Span) ?? ParseOtherSpellings();

    /// <summary>For a field that has no text, since it was computed or stored in binary.</summary>
    private double? Value { get; init; }

    public static RecordField Of(double value, int line) =>
        new(Text: default, line) { Value = NumberText.WithoutNegativeZero(value) };

    public static RecordField Absent(int line) => new(Text: default, line);

    /// <summary>Whether the field is this word or symbol, and not a string that holds it.</summary>
    public bool Is(string word) => !IsQuoted && Text.Span.SequenceEqual(word);

    /// <summary>The text as a message shows it.</summary>
    public string Quote() => Spelling.Quote(ToString());

    public override string ToString() => Value?.ToString(CultureInfo.InvariantCulture) ?? Text.ToString();

    private static double? ParsePlain(ReadOnlySpan<char> text)
    {
        if (!double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value))
            return null;
        return NumberText.WithoutNegativeZero(value);
    }

    private double? ParseOtherSpellings() =>
        Text.Span switch
        {
            "Inf" or "inf" or "+Inf" or "+inf" => double.PositiveInfinity,
            "-Inf" or "-inf" => double.NegativeInfinity,
            _ => ParsePlain(ToString().ToUpperInvariant().Replace('D', 'E')),
        };
}

using System.Globalization;
using Reliability.Formats.Text;

namespace Reliability.Formats.Networks.Records;

/// <summary>One value as it is written, without its quotes.</summary>
internal readonly record struct RecordField(ReadOnlyMemory<char> Text, int Line, bool IsQuoted = false)
{
    public bool IsAbsent => Text.IsEmpty && !IsQuoted;

    /// <summary>The number as MATLAB and Fortran write it, with Inf, NaN and a D for the exponent; null if it is none.</summary>
    public double? Number =>
        IsQuoted
            ? null
            : Parse(Text.Span)
                ?? Text.Span switch
                {
                    "Inf" or "inf" or "+Inf" or "+inf" => double.PositiveInfinity,
                    "-Inf" or "-inf" => double.NegativeInfinity,
                    _ => Parse(ToString().ToUpperInvariant().Replace('D', 'E')),
                };

    public bool Is(string word) => !IsQuoted && Text.Span.SequenceEqual(word);

    /// <summary>The text as a message shows it.</summary>
    public string Quote() => Spelling.Quote(ToString());

    public override string ToString() => Text.ToString();

    // Adding 0 turns -0 into 0.
    private static double? Parse(ReadOnlySpan<char> text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value) ? value + 0.0 : null;
}

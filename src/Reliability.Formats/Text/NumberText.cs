using System.Globalization;
using System.Text.RegularExpressions;

namespace Reliability.Formats.Text;

/// <summary>
/// Reads numbers as people and spreadsheets write them: 1234.5, 1234,5, 1,234.5, 1.234,5 or 1 234,5.
/// </summary>
/// <remarks>
/// Only a number shaped like 1,234 or 1.234 can mean two things. It is read only if its table shows which.
/// </remarks>
internal static partial class NumberText
{
    private const char MinusSign = '\u2212';

    /// <summary>The finite number that the text stands for, or else null and the cause.</summary>
    public static double? Parse(string text, char? decimalMark, out string cause) =>
        Parse(text, new NumberMarks(decimalMark), out cause);

    /// <inheritdoc cref="Parse(string, char?, out string)"/>
    public static double? Parse(string text, NumberMarks marks, out string cause)
    {
        cause = "";
        double plain = marks.Decimal is { } decimalMark ? PlainNumber.Parse(text, decimalMark) : double.NaN;
        if (!double.IsNaN(plain))
            return plain;

        if (AmbiguousMark(text) is { } mark && mark != marks.Decimal)
        {
            string withoutMark = text.Remove(text.IndexOf(mark), 1);
            if (mark == marks.Thousands)
                return Parse(withoutMark, marks, out cause);

            cause =
                $"{Spelling.Quote(text)} may have a decimal mark or a thousands separator. "
                + $"Write {text}0 or {withoutMark}.";
            return null;
        }
        if (!TryParseWithEitherMark(Ungroup(text), out double value))
        {
            cause = $"{Spelling.Quote(text)} is not a number.";
            return null;
        }
        if (!double.IsFinite(value))
        {
            cause = $"{Spelling.Quote(text)} is not a finite number.";
            return null;
        }
        return WithoutNegativeZero(value);
    }

    /// <summary>
    /// The decimal mark that a number must have been written with, which 1.234.567 shows as well as 0,5 does. Null if
    /// it could be either. A unit may follow the number.
    /// </summary>
    public static char? DecimalMarkShownBy(string text)
    {
        string number = text[..(text.AsSpan().LastIndexOfAnyInRange('0', '9') + 1)];
        int lastMarkAt = number.AsSpan().LastIndexOfAny('.', ',');
        if (lastMarkAt < 0 || AmbiguousMark(number) is not null || !IsNumber(number))
            return null;

        char mark = number[lastMarkAt];
        char otherMark = mark == '.' ? ',' : '.';
        bool standsOnce = number.IndexOf(mark) == lastMarkAt;
        return standsOnce ? mark : otherMark;
    }

    public static bool IsNumber(string text) =>
        TryParsePlain(text, out _) || (text.Any(char.IsAsciiDigit) && TryParseWithEitherMark(Ungroup(text), out _));

    /// <summary>Half a unit in the last digit of a number as it is printed: 0.005 for 0.12, and 50 for 1.2e3.</summary>
    public static double HalfOfLastDigit(string text)
    {
        string[] parts = Ungroup(text).Split('e', 'E');
        string mantissa = parts[0];
        int markAt = mantissa.AsSpan().IndexOfAny('.', ',');
        int decimals = markAt < 0 ? 0 : mantissa.Length - markAt - 1;

        double exponent = 0;
        if (parts.Length == 2 && TryParseWithEitherMark(parts[1], out double stated))
            exponent = stated;
        return Math.Pow(10, exponent - decimals) / 2;
    }

    /// <summary>Turns -0 into 0, and leaves every other number as it is.</summary>
    public static double WithoutNegativeZero(double value) => value + 0.0;

    private static bool TryParsePlain(string text, out double value) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out value);

    private static bool TryParseWithEitherMark(string text, out double value) =>
        TryParsePlain(text.Replace(',', '.').Replace(MinusSign, '-'), out value);

    /// <summary>The mark in a number shaped like 1,234 or 1.234; null for any other text.</summary>
    private static char? AmbiguousMark(string text)
    {
        bool hasMarkBeforeLastThree = text is [.., '.' or ',', _, _, _];
        return hasMarkBeforeLastThree && Ambiguous().IsMatch(text) ? text[^4] : null;
    }

    /// <summary>The text without its thousands separators.</summary>
    private static string Ungroup(string text)
    {
        Match grouped = Grouped().Match(text);
        if (!grouped.Success || AmbiguousMark(text) is not null)
            return text;
        return text.Replace(grouped.Groups["by"].Value, "");
    }

    /// <summary>Up to three digits, a point or a comma, and three more digits.</summary>
    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    /// <summary>
    /// Digits in groups of three, all parted by the same point, comma, apostrophe or space. Decimals may follow, behind
    /// another mark.
    /// </summary>
    [GeneratedRegex(
        @"^[-+\u2212]?[1-9][0-9]{0,2}(?<by>[.,'\u2019 \u00A0\u202F])[0-9]{3}(\k<by>[0-9]{3})*((?!\k<by>)[.,][0-9]+)?$"
    )]
    private static partial Regex Grouped();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Reliability.Formats.Text;

/// <summary>
/// Reads numbers as people and spreadsheets write them: 1234.5, 1234,5, 1,234.5, 1.234,5 or 1 234,5.
/// </summary>
/// <remarks>
/// Only a number shaped like 1,234 or 1.234 can mean two things. It is read only if its mark is the decimal mark of
/// its table.
/// </remarks>
internal static partial class NumberText
{
    private const char MinusSign = '\u2212';

    /// <summary>The finite number that the text stands for, or else null and the cause.</summary>
    public static double? Parse(string text, char? decimalMark, out string cause)
    {
        cause = "";

        // Nearly every number of a long series is plain, and needs no pattern.
        if (decimalMark == '.' && TryParsePlain(text, out double plain) && double.IsFinite(plain))
            return WithoutNegativeZero(plain);

        if (AmbiguousMark(text) is { } mark && mark != decimalMark)
        {
            string withoutMark = text.Remove(text.IndexOf(mark), 1);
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
    /// The decimal mark that the numbers show. It is the usual one if they show none, and null if they show both.
    /// </summary>
    public static char? DecimalMark(IEnumerable<string> numbers, char? usual)
    {
        HashSet<char> shown = [];
        foreach (string text in numbers)
        {
            int lastMarkAt = text.AsSpan().LastIndexOfAny('.', ',');
            if (lastMarkAt < 0)
                continue;

            char mark = text[lastMarkAt];
            if (!shown.Contains(mark) && IsDecimalMarkOf(text, mark))
                shown.Add(mark);
        }
        return shown.Count switch
        {
            0 => usual,
            1 => shown.Single(),
            _ => null,
        };
    }

    public static bool IsNumber(string text) => TryParseWithEitherMark(Ungroup(text), out _);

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

    /// <summary>Whether the text is a number whose last mark can be nothing but its decimal mark.</summary>
    private static bool IsDecimalMarkOf(string text, char lastMark)
    {
        bool standsOnce = text.IndexOf(lastMark) == text.LastIndexOf(lastMark);
        return standsOnce && AmbiguousMark(text) is null && IsNumber(text);
    }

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

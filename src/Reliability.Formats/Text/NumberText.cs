using System.Globalization;
using System.Text.RegularExpressions;

namespace Reliability.Formats.Text;

/// <summary>Reads numbers as people and spreadsheets write them: 1234.5, 1234,5, 1,234.5, 1.234,5 or 1 234,5.</summary>
/// <remarks>Only the shape of 1,234 and 1.234 can mean two things. It is read only with the decimal mark of its table.</remarks>
internal static partial class NumberText
{
    /// <summary>The finite number that the text stands for, or else null and the cause.</summary>
    public static double? Parse(string text, char? decimalMark, out string cause)
    {
        cause = "";

        // Nearly every number of a long series is plain, and needs no pattern.
        if (
            decimalMark == '.'
            && double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double plain)
            && double.IsFinite(plain)
        )
            return plain + 0.0;
        if (AmbiguousMark(text) is { } mark && mark != decimalMark)
        {
            cause =
                $"{Spelling.Quote(text)} may have a decimal mark or a thousands separator. Write {text}0 or {text.Remove(text.IndexOf(mark), 1)}.";
            return null;
        }

        if (!TryParse(Ungroup(text), out double value))
            cause = $"{Spelling.Quote(text)} is not a number.";
        else if (!double.IsFinite(value))
            cause = $"{Spelling.Quote(text)} is not a finite number.";
        return cause.Length == 0 ? value + 0.0 : null; // Adding 0 turns -0 into 0.
    }

    /// <summary>The decimal mark that the numbers show; the usual one if they show none; null if they show both.</summary>
    public static char? DecimalMark(IEnumerable<string> numbers, char? usual)
    {
        HashSet<char> shown = [];
        foreach (string text in numbers)
        {
            int last = text.AsSpan().LastIndexOfAny('.', ',');
            if (
                last >= 0
                && !shown.Contains(text[last])
                && AmbiguousMark(text) is null
                && text.IndexOf(text[last]) == last
                && IsNumber(text)
            )
                shown.Add(text[last]);
        }
        return shown.Count switch
        {
            0 => usual,
            1 => shown.Single(),
            _ => null,
        };
    }

    public static bool IsNumber(string text) => TryParse(Ungroup(text), out _);

    /// <summary>Half a unit in the last digit of a number as it is printed: 0.005 for 0.12, and 50 for 1.2e3.</summary>
    public static double Rounding(string text)
    {
        string[] parts = Ungroup(text).Split('e', 'E');
        int mark = parts[0].AsSpan().IndexOfAny('.', ',');
        double exponent = parts is [_, string power] && TryParse(power, out double value) ? value : 0;
        return Math.Pow(10, exponent - (mark < 0 ? 0 : parts[0].Length - mark - 1)) / 2;
    }

    private static bool TryParse(string text, out double value) =>
        double.TryParse(
            text.Replace(',', '.').Replace('\u2212', '-'),
            NumberStyles.Float,
            CultureInfo.InvariantCulture,
            out value
        );

    private static char? AmbiguousMark(string text) =>
        text is [.., '.' or ',', _, _, _] && Ambiguous().IsMatch(text) ? text[^4] : null;

    private static string Ungroup(string text) =>
        Grouped().Match(text) is { Success: true } match && AmbiguousMark(text) is null
            ? text.Replace(match.Groups["by"].Value, "")
            : text;

    [GeneratedRegex(@"^[-+\u2212]?[1-9][0-9]{0,2}[.,][0-9]{3}$")]
    private static partial Regex Ambiguous();

    [GeneratedRegex(
        @"^[-+\u2212]?[1-9][0-9]{0,2}(?<by>[.,'\u2019 \u00A0\u202F])[0-9]{3}(\k<by>[0-9]{3})*((?!\k<by>)[.,][0-9]+)?$"
    )]
    private static partial Regex Grouped();
}

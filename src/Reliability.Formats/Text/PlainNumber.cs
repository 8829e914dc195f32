using System.Globalization;
using System.Runtime.CompilerServices;

namespace Reliability.Formats.Text;

/// <summary>Reads the plain numbers of which long series consist, several times faster than a general parser.</summary>
internal static class PlainNumber
{
    /// <summary>A double holds any whole number of so many digits exactly.</summary>
    private const int MostExactDigits = 15;

    private static ReadOnlySpan<double> PowersOfTen =>
        [1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15];

    /// <summary>The finite number, or NaN for any text that needs <see cref="NumberText"/>.</summary>
    /// <remarks>One division of two exact numbers is rounded once, so it gives what the general parser does.</remarks>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Parse(ReadOnlySpan<char> text, char decimalMark)
    {
        bool isNegative = text is ['-', ..];
        long digits = 0;
        int digitCount = 0;
        int digitsBeforeMark = -1;
        foreach (char letter in isNegative ? text[1..] : text)
        {
            if (char.IsAsciiDigit(letter) && digitCount < MostExactDigits)
            {
                digits = digits * 10 + (letter - '0');
                digitCount++;
            }
            else if (letter == decimalMark && digitsBeforeMark < 0)
            {
                digitsBeforeMark = digitCount;
            }
            else
            {
                return decimalMark == '.' ? ParseLong(text) : double.NaN;
            }
        }

        if (digitCount == 0)
            return double.NaN;
        int decimals = digitsBeforeMark < 0 ? 0 : digitCount - digitsBeforeMark;
        return (isNegative ? -digits : digits) / PowersOfTen[decimals];
    }

    /// <summary>For a number with an exponent or with many digits.</summary>
    private static double ParseLong(ReadOnlySpan<char> text)
    {
        bool isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return isNumber && double.IsFinite(value) ? NumberText.WithoutNegativeZero(value) : double.NaN;
    }
}

using System.Globalization;
using Reliability.Formats.Text;
using Reliability.Studies.Settings;

namespace Reliability.Formats.Settings;

/// <summary>
/// Parses the values of settings. Text that is no such value throws a <see cref="FormatException"/> with the cause.
/// </summary>
internal static class SettingText
{
    private const int SecondsPerMinute = 60;
    private const int SecondsPerHour = 3600;

    // 1.0 and 1.00 are whole numbers, but 1.000 is refused, since it may mean a thousand.
    private const int MostDecimalsOfWholeNumber = 2;

    public static bool Truth(string text) =>
        bool.TryParse(text, out bool value) ? value : throw new FormatException("expected true or false.");

    public static double Number(string text) =>
        NumberText.Parse(text, '.', out string cause) ?? throw new FormatException(cause);

    /// <summary>A number of seconds, or a time with its unit, such as 90s, 5m or 2h.</summary>
    public static double Seconds(string text)
    {
        return text switch
        {
            [_, .., 's'] => BeforeUnit(),
            [_, .., 'm'] => BeforeUnit() * SecondsPerMinute,
            [_, .., 'h'] => BeforeUnit() * SecondsPerHour,
            _ => Number(text),
        };

        double BeforeUnit() => Number(text[..^1].TrimEnd());
    }

    public static int Count(string text) => (int)WholeNumber(text, int.MaxValue);

    public static long Seed(string text) => WholeNumber(text, long.MaxValue);

    /// <summary>The value of an enumeration that has this name, in any case.</summary>
    public static T Choice<T>(string text)
        where T : struct, Enum
    {
        string[] names = Names<T>();
        int at = Array.FindIndex(names, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (at < 0)
            throw new FormatException($"{Spelling.Quote(text)} is unknown. {Spelling.Suggest(text, names)}");
        return Enum.GetValues<T>()[at];
    }

    /// <summary>The names that <see cref="Choice"/> takes.</summary>
    public static string[] Names<T>()
        where T : struct, Enum => [.. Enum.GetValues<T>().Select(EnumNames.Of)];

    private static long WholeNumber(string text, long most)
    {
        // A decimal holds every long exactly, and reads 1e6 too.
        bool isNumber = decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out decimal value);
        if (!isNumber || value.Scale > MostDecimalsOfWholeNumber || !decimal.IsInteger(value))
            throw new FormatException($"{Spelling.Quote(text)} is not a whole number.");
        if (Math.Abs(value) > most)
            throw new FormatException($"{text} is too large: the most allowed is {most}.");
        return (long)value;
    }
}

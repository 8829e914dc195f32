namespace Reliability.Formats.Settings;

/// <summary>
/// One key of a study file's "settings". The command line makes an option of each, so the two cannot drift apart.
/// <see cref="SettingCatalogue"/> lists them all.
/// </summary>
/// <param name="Key">
/// In camelCase. It names a property of <see cref="StudySettings"/>, unless the setting says how to read the input.
/// </param>
/// <param name="Placeholder">What stands for the value in help.</param>
/// <param name="Help">One sentence.</param>
/// <param name="Apply">
/// Sets the value from its text, or throws a <see cref="FormatException"/> that gives the cause.
/// </param>
internal sealed record Setting(string Key, string Placeholder, string Help, Setting.Setter<string> Apply)
{
    /// <summary>The placeholder of a setting that is on or off.</summary>
    public const string Flag = "true|false";

    /// <summary>Gives a copy of the settings in which one of them has this value.</summary>
    public delegate StudySettings Setter<in T>(StudySettings settings, T value);

    /// <summary>
    /// Whether the value is a list, with commas between its items. A study file may also give it as an array.
    /// </summary>
    public bool IsList { get; private init; }

    public static Setting Number(string key, string placeholder, Setter<double> set, string help) =>
        Parsed(key, placeholder, SettingText.Number, set, help);

    public static Setting Count(string key, Setter<int> set, string help) =>
        Parsed(key, "N", SettingText.Count, set, help);

    /// <summary>One of the values of an enumeration, by name.</summary>
    public static Setting Choice<T>(string key, Setter<T> set, string help)
        where T : struct, Enum =>
        Parsed(key, string.Join('|', SettingText.Names<T>()), SettingText.Choice<T>, set, help);

    /// <summary>A flag on the command line, and true or false in a study file.</summary>
    public static Setting Switch(string key, Setter<bool> set, string help) =>
        Parsed(key, Flag, SettingText.Truth, set, help);

    /// <summary>An empty list is set as null, so that it undoes a list that it is laid over.</summary>
    public static Setting List(string key, string itemPlaceholder, Setter<string?> set, string help)
    {
        Setting setting = Parsed(key, $"{itemPlaceholder},...", text => text.Length == 0 ? null : text, set, help);
        return setting with { IsList = true };
    }

    /// <summary>A setting whose text is kept as it is, and checked with the rest of the study.</summary>
    public static Setting Verbatim(string key, string placeholder, Setter<string> set, string help) =>
        new(key, placeholder, help, set);

    /// <summary>A setting with a parser of its own.</summary>
    public static Setting Parsed<T>(
        string key,
        string placeholder,
        Func<string, T> parse,
        Setter<T> set,
        string help
    ) => new(key, placeholder, help, (settings, text) => set(settings, parse(text)));

    /// <summary>A setting that says how to read the input. Applying it checks its value and changes nothing.</summary>
    public static Setting ForReading<T>(string key, string placeholder, Func<string, T> parse, string help) =>
        Parsed(key, placeholder, parse, (settings, _) => settings, help);
}

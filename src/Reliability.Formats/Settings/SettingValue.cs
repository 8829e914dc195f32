using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Settings;

/// <summary>A setting's value as a study file or an option gives it.</summary>
internal sealed record SettingValue(Setting Setting, string Text, InputPlace Place)
{
    /// <summary>Whether it is a command's default, which gives way to the study file.</summary>
    public bool IsDefault { get; init; }

    /// <summary>The sound values of an object that has settings as its keys, in the order of the catalogue.</summary>
    public static List<SettingValue> ReadAll(JsonItem? section, Findings findings)
    {
        if (section?.AsObject(SettingCatalogue.Keys, findings) is not { } members)
            return [];

        List<SettingValue> values = [];
        foreach (Setting setting in SettingCatalogue.All)
        {
            if (members[setting.Key] is { } item && Read(setting, item, findings) is { } value)
                values.Add(value);
        }
        return values;
    }

    /// <summary>Null once the problem is reported.</summary>
    public static SettingValue? Read(Setting setting, JsonItem item, Findings findings)
    {
        string? text = setting.IsList && item.IsArray ? JoinWithCommas(item, findings) : item.AsText(findings);
        if (text is null)
            return null;

        SettingValue value = new(setting, text, item.Place);
        return value.Check(findings) ? value : null;
    }

    /// <summary>Whether the setting can take this value. If it cannot, the reason is reported.</summary>
    public bool Check(Findings findings)
    {
        try
        {
            Setting.Apply(new StudySettings(), Text);
            return true;
        }
        catch (FormatException failure)
        {
            findings.Reject(Place, failure.Message);
            return false;
        }
    }

    /// <summary>An array as the command line would give it; null once a problem is reported.</summary>
    private static string? JoinWithCommas(JsonItem list, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        List<string> texts = [];
        foreach (JsonItem item in list.Elements)
        {
            if (item.AsText(findings) is not { } text)
                continue;
            if (text.Length == 0 || text.Contains(','))
            {
                findings.Reject(
                    item.Place,
                    $"{Spelling.Quote(text)} cannot be an item of a list, which is not empty and has no comma."
                );
            }
            texts.Add(text);
        }
        return findings.ProblemCount == problemsBefore ? string.Join(',', texts) : null;
    }
}

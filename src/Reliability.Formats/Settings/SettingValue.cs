using Reliability.Formats.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Text;

namespace Reliability.Formats.Settings;

/// <summary>A setting's value as a study file or an option gives it.</summary>
internal sealed record SettingValue(Setting Setting, string Text, InputPlace Place)
{
    /// <summary>Whether it is a command's default, which gives way to the study file.</summary>
    public bool IsDefault { get; init; }

    /// <summary>The sound values of an object that has settings as its keys.</summary>
    public static List<SettingValue> ReadAll(JsonItem? section, Findings findings)
    {
        JsonItem? members = section?.AsObject(Setting.Keys, findings);
        return
        [
            .. Setting
                .All.Select(setting => members?[setting.Key] is { } item ? Read(setting, item, findings) : null)
                .OfType<SettingValue>(),
        ];
    }

    /// <summary>Null once the problem is reported.</summary>
    public static SettingValue? Read(Setting setting, JsonItem item, Findings findings)
    {
        string? text = setting.IsList && item.IsArray ? Join(item, findings) : item.AsText(findings);
        return text is null ? null : new SettingValue(setting, text, item.Place).IfSound(findings);
    }

    /// <summary>This value, or null once the reason why its setting cannot take it is reported.</summary>
    public SettingValue? IfSound(Findings findings)
    {
        try
        {
            Setting.Apply(new(), Text);
            return this;
        }
        catch (FormatException bad)
        {
            findings.Reject(Place, bad.Message);
            return null;
        }
    }

    private static string? Join(JsonItem list, Findings findings)
    {
        int problemsBefore = findings.ProblemCount;
        foreach (JsonItem item in list.Elements)
        {
            if (item.AsText(findings) is { } text && (text.Length == 0 || text.Contains(',')))
                findings.Reject(
                    item.Place,
                    $"{Spelling.Quote(text)} cannot be an item of a list, which is not empty and has no comma."
                );
        }
        return findings.ProblemCount == problemsBefore
            ? string.Join(',', list.Children.Select(item => item.Text.Trim()))
            : null;
    }
}

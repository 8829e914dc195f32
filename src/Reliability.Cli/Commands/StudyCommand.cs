using System.CommandLine;
using System.Text.Json;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;

namespace Reliability.Cli.Commands;

/// <summary>A command that takes a study, and options that override its settings.</summary>
internal abstract class StudyCommand : Command
{
    private readonly Argument<string> studyArgument = new("STUDY")
    {
        Description = "A study file, a folder, a workbook, a network file (.m, .mat or .raw), or a zip of one.",
    };

    // Options stay text here, so that their problems are listed with the study's and in the same words.
    private readonly Dictionary<Setting, Option> settingOptions;

    protected StudyCommand(string name, string description, IEnumerable<Setting> settings)
        : base(name, description)
    {
        settingOptions = settings.ToDictionary(setting => setting, ToOption);
        Add(studyArgument);
        foreach (Option option in settingOptions.Values)
            Add(option);
    }

    /// <summary>Reads the study with the options laid over its settings.</summary>
    protected StudyInput ReadStudy(ParseResult parsed) => StudyFile.Read(StudyPath(parsed), Overrides(parsed));

    protected string StudyPath(ParseResult parsed) => parsed.GetRequiredValue(studyArgument);

    /// <summary>The settings that the command line gives.</summary>
    protected List<SettingValue> Overrides(ParseResult parsed)
    {
        List<SettingValue> overrides = [];
        foreach ((Setting setting, Option option) in settingOptions)
        {
            string? text = TextGiven(parsed, option);
            if (text is not null)
                overrides.Add(new SettingValue(setting, text.Trim(), new InputPlace(File: null, Key: option.Name)));
        }
        return overrides;
    }

    private static string? TextGiven(ParseResult parsed, Option option)
    {
        if (option is Option<bool?> flag)
            return parsed.GetValue(flag)?.ToString();

        return parsed.GetValue((Option<string>)option);
    }

    private static Option ToOption(Setting setting)
    {
        string name = $"--{JsonNamingPolicy.KebabCaseLower.ConvertName(setting.Key)}";
        return setting.Placeholder == Setting.Flag
            ? new Option<bool?>(name) { Description = setting.Help }
            : new Option<string>(name) { Description = setting.Help, HelpName = setting.Placeholder };
    }
}

using System.Text.RegularExpressions;

namespace Reliability.Tests.Compatibility;

/// <summary>Reads what a command takes from its --help, which the parser writes from its own grammar.</summary>
internal static partial class HelpText
{
    /// <summary>A line for each argument, each spelling of an option, and each of an option's choices.</summary>
    public static IEnumerable<string> Grammar(string help) => [.. Arguments(help), .. Options(help).SelectMany(Forms)];

    /// <summary>The arguments and options that cannot be left out.</summary>
    public static IEnumerable<string> Demands(string help)
    {
        IEnumerable<string> arguments = ArgumentsInUsage(help)
            .Where(argument => !argument.Groups["optional"].Success)
            .Select((_, position) => $"argument {position + 1}");
        IEnumerable<string> options = Options(help)
            .Where(option => option.Groups["required"].Success)
            .Select(option => option.Groups["name"].Value);
        return [.. arguments, .. options];
    }

    private static IEnumerable<string> Arguments(string help) =>
        ArgumentsInUsage(help).Select((argument, position) => $"argument {position + 1}: {argument.Groups["name"]}");

    private static MatchCollection ArgumentsInUsage(string help) => Argument().Matches(Usage().Match(help).Value);

    private static MatchCollection Options(string help) => Option().Matches(help);

    private static IEnumerable<string> Forms(Match option)
    {
        Group value = option.Groups["value"];
        string[] choices = value.Value.Contains('|') ? value.Value.Split('|') : [];
        foreach (Capture name in option.Groups["name"].Captures)
        {
            yield return value.Success ? $"{name} VALUE" : name.Value;
            foreach (string choice in choices)
                yield return $"{name} {choice}";
        }
    }

    [GeneratedRegex(@"^Usage:\s+.*", RegexOptions.Multiline)]
    private static partial Regex Usage();

    [GeneratedRegex(@"(?<optional>\[)?<(?<name>[^>]+)>")]
    private static partial Regex Argument();

    // Such as "  -?, -h, --help" and "  --states <FILE> (REQUIRED)".
    [GeneratedRegex(@"(?m)^  ((?<name>-[\w?-]+)(, )?)+( <(?<value>[^>]+)>)?(?<required> \(REQUIRED\))?")]
    private static partial Regex Option();
}

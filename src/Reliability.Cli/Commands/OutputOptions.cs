using System.CommandLine;
using Reliability.Formats.StudyReading;
using Reliability.Library.Results;

namespace Reliability.Cli.Commands;

/// <summary>The options --out and --json. Where one is not given, the study's own choice holds.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> folderOption = new("--out")
    {
        Description = "A folder for result.json, CSV tables and report.html.",
        HelpName = "DIR",
    };

    private readonly Option<bool?> jsonOption = new("--json")
    {
        Description = "Print the result as JSON, and nothing else, on standard output.",
    };

    public void AddTo(Command command)
    {
        command.Add(folderOption);
        command.Add(jsonOption);
    }

    public bool WantsJson(ParseResult parsed, StudyInput? input) =>
        parsed.GetValue(jsonOption) ?? input?.PrintJson ?? false;

    /// <summary>Whether the command line itself names a folder.</summary>
    public bool NamesFolder(ParseResult parsed) => parsed.GetValue(folderOption) is not null;

    /// <summary>Where the result is to go when it comes. Checks now that its folder can be written.</summary>
    public ResultDestination Prepare(ParseResult parsed, StudyInput? input)
    {
        string? folder = parsed.GetValue(folderOption) ?? input?.OutputFolder;
        ResultFolder? results = folder is null ? null : OutputFolder.ForResult(folder, input?.PathsRead ?? []);
        return new(results, WantsJson(parsed, input));
    }
}

using System.CommandLine;
using Reliability.Cli.Terminal;
using Reliability.Formats.StudyReading;
using Reliability.Library.Results;

namespace Reliability.Cli.Commands;

/// <summary>The options --out and --json, and what they do with a result.</summary>
internal sealed class ResultOutput
{
    private readonly Option<string> output = new("--out")
    {
        Description = "A folder for result.json, CSV tables and report.html.",
        HelpName = "DIR",
    };
    private readonly Option<bool?> json = new("--json")
    {
        Description = "Print the result as JSON, and nothing else, on standard output.",
    };

    public ResultOutput(Command command)
    {
        command.Add(output);
        command.Add(json);
    }

    public bool WantsJson(ParseResult parsed, StudyInput? input) => parsed.GetValue(json) ?? input?.PrintJson ?? false;

    public bool WantsFolder(ParseResult parsed) => parsed.GetValue(output) is not null;

    /// <summary>Checks now that the folder can be written, and returns what to do with the result when it comes.</summary>
    public Action<AnyResult> Prepare(ParseResult parsed, StudyInput? input)
    {
        string? folder = parsed.GetValue(output) ?? input?.OutputFolder;
        if (folder is not null)
            RequireWritable(folder, ResultFolder.CheckWritable);
        return result => Deliver(result, folder, WantsJson(parsed, input));
    }

    public static void PrintWarnings(IEnumerable<string> warnings, TextWriter writer)
    {
        foreach (string warning in warnings)
            writer.WriteLine($"Warning: {warning}");
    }

    // Printing comes first, so that a full disk does not cost the figures.
    private static void Deliver(AnyResult result, string? folder, bool printJson)
    {
        TextWriter remarks = printJson ? Console.Error : Console.Out;
        Console.Out.Write(printJson ? ResultFiles.ToJson(result) : ResultSummary.Of(result));
        PrintWarnings(result.Warnings, remarks);
        if (folder is not null)
        {
            ResultFiles.Write(result, folder);
            remarks.WriteLine($"Results are in {folder}");
        }
    }

    /// <summary>Makes bad input of whatever the check throws.</summary>
    public static void RequireWritable(string folder, Action<string> check)
    {
        try
        {
            check(folder);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new InvalidStudyException([
                new InputProblem($"The output folder \"{folder}\" cannot be written. {failure.Message}"),
            ]);
        }
    }
}

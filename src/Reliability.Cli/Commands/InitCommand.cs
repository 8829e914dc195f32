using System.CommandLine;
using Reliability.Formats.StudyReading;
using Reliability.Formats.StudyWriting;
using Reliability.Library.Results;

namespace Reliability.Cli.Commands;

/// <summary>reliability init</summary>
internal sealed class InitCommand : Command
{
    private readonly Argument<string> folder = new("DIR")
    {
        Description = "The folder to write. It must not hold a study yet.",
    };

    public InitCommand()
        : base("init", "Write a small study to start from.")
    {
        Add(folder);
        SetAction(Init);
    }

    /// <summary>Writes a study folder, and says what it holds.</summary>
    public static void Write(StudyInput input, string path)
    {
        ResultOutput.RequireWritable(path, ResultFolder.CheckFolder);
        Console.WriteLine($"Wrote {string.Join(", ", StudyWriter.Write(input, path))} in {path}");
    }

    private void Init(ParseResult parsed)
    {
        string path = parsed.GetRequiredValue(folder);
        Write(StarterStudy.Create("Starter study"), path);
        Console.WriteLine($"Run it with: reliability run {path}");
    }
}

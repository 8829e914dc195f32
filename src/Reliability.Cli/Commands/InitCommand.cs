using System.CommandLine;
using Reliability.Formats.StudyWriting;

namespace Reliability.Cli.Commands;

/// <summary>reliability init</summary>
internal sealed class InitCommand : Command
{
    private readonly Argument<string> folderArgument = new("DIR")
    {
        Description = "The folder to write. It must not hold a study yet.",
    };

    public InitCommand()
        : base("init", "Write a small study to start from.")
    {
        Add(folderArgument);
        SetAction(Init);
    }

    private void Init(ParseResult parsed)
    {
        string folder = parsed.GetRequiredValue(folderArgument);
        OutputFolder.WriteStudy(StarterStudy.Create("Starter study"), folder);
        Console.WriteLine($"Run it with: reliability run {folder}");
    }
}

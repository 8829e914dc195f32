using System.CommandLine;
using Reliability.Cli.Terminal;
using Reliability.Formats.Settings;

namespace Reliability.Cli.Commands;

/// <summary>reliability validate</summary>
internal sealed class ValidateCommand : StudyCommand
{
    public ValidateCommand()
        : base("validate", "Check a study without running it.", SettingCatalogue.All)
    {
        SetAction(Validate);
    }

    private void Validate(ParseResult parsed)
    {
        Study study = ReadStudy(parsed).Study;
        Console.WriteLine($"{study.Name} is valid. Before any scaling it has:");
        foreach (string line in StudySummary.Lines(study))
            Console.WriteLine(line);
        Warnings.Print(Console.Out, study.Warnings);
    }
}

using System.CommandLine;
using Reliability.Formats.Settings;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Studies.Definition;

namespace Reliability.Cli.Commands;

/// <summary>reliability convert</summary>
internal sealed class ConvertCommand : StudyCommand
{
    private readonly Option<string> folder = new("--out")
    {
        Description = "The folder to write. It must not hold a study yet.",
        HelpName = "DIR",
        Required = true,
    };

    public ConvertCommand()
        : base("convert", "Write any input as a folder of CSV tables to edit.", SettingCatalogue.OfInput)
    {
        Add(folder);
        SetAction(Convert);
    }

    private void Convert(ParseResult parsed)
    {
        StudyInput input = StudyFile.Read(
            StudyFile.Locate(StudyPath(parsed)).Location,
            Overrides(parsed),
            needsOutages: false
        );
        string path = parsed.GetRequiredValue(folder);
        ResultOutput.PrintWarnings(input.Study.Warnings, Console.Out);
        InitCommand.Write(input, path);

        if (
            InputHash.Of(StudyFile.Read(path, [], needsOutages: false).Study.System) != InputHash.Of(input.Study.System)
        )
            ResultOutput.PrintWarnings(
                [
                    "the tables do not hold every datum of the input to the last digit, so results will have another input hash.",
                ],
                Console.Out
            );
        if (input.Notes.LackingOutages.Count > 0)
        {
            Console.WriteLine(
                $"Before a run, fill in the empty mttf_h and mttr_h of {EquipmentKey.Count(input.Notes.LackingOutages.Select(entry => entry.Item))}."
            );
            Console.WriteLine($"Any of {OutageColumns.Forms} will do. Or run with --typical-outages.");
        }
    }
}

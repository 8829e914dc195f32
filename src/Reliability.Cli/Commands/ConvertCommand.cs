using System.CommandLine;
using Reliability.Cli.Terminal;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.SystemTables.Inventories;
using Reliability.Formats.SystemTables.Outages;
using Reliability.Studies.Definition;

namespace Reliability.Cli.Commands;

/// <summary>reliability convert</summary>
internal sealed class ConvertCommand : StudyCommand
{
    private const string InexactWarning =
        "the tables do not hold every datum of the input to the last digit, so results will have another input hash.";

    private readonly Option<string> folderOption = new("--out")
    {
        Description = "The folder to write. It must not hold a study yet.",
        HelpName = "DIR",
        Required = true,
    };

    public ConvertCommand()
        : base("convert", "Write any input as a folder of CSV tables to edit.", SettingCatalogue.OfInput)
    {
        Add(folderOption);
        SetAction(Convert);
    }

    private void Convert(ParseResult parsed)
    {
        StudyLocation location = StudyFile.Locate(StudyPath(parsed)).Location;
        StudyInput input = StudyFile.Read(location, Overrides(parsed), needsOutages: false);
        Warnings.Print(Console.Out, input.Study.Warnings);

        string folder = parsed.GetRequiredValue(folderOption);
        OutputFolder.WriteStudy(input, folder);
        if (!ReadsBackTheSame(input.Study, folder))
            Warnings.Print(Console.Out, InexactWarning);
        if (input.Notes.LackingOutages.Count > 0)
            AskForOutageData(input);
    }

    private static bool ReadsBackTheSame(Study original, string folder)
    {
        Study written = StudyFile.Read(folder, [], needsOutages: false).Study;
        return InputHash.Of(written.System) == InputHash.Of(original.System);
    }

    private static void AskForOutageData(StudyInput input)
    {
        string equipment = EquipmentKey.Count(input.Notes.LackingOutages.Select(entry => entry.Item));
        Console.WriteLine($"Before a run, fill in the empty mttf_h and mttr_h of {equipment}.");
        Console.WriteLine($"Any of {OutageColumns.Forms} will do. Or run with --typical-outages.");
    }
}

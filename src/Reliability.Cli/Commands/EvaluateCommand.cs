using System.CommandLine;
using System.Globalization;
using Reliability.Cli.Terminal;
using Reliability.Core.Model;
using Reliability.Formats.Problems;
using Reliability.Formats.Settings;
using Reliability.Formats.Sources;
using Reliability.Formats.StudyReading;
using Reliability.Formats.Tables;
using Reliability.Studies.Running;

namespace Reliability.Cli.Commands;

/// <summary>reliability evaluate</summary>
internal sealed class EvaluateCommand : StudyCommand
{
    private const string Fast = "fast";
    private const string Plain = "plain";

    // Nothing is estimated here, so a study's method must not rule out a network.
    private static readonly SettingValue AnyMethod = new(SettingCatalogue.Named("method"), "auto", Place: default);

    private readonly Option<string> statesOption = new("--states")
    {
        Description = "A CSV table with the columns state, load_scale and out.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly Option<string> evaluatorOption = new("--evaluator")
    {
        Description = "plain hands every state to the solver, with no shortcut.",
    };

    public EvaluateCommand()
        : base(
            "evaluate",
            "Print the least load shed in each of a list of outage states.",
            [.. SettingCatalogue.OfSystem, .. SettingCatalogue.OfInput]
        )
    {
        Add(statesOption);
        evaluatorOption.AcceptOnlyFromAmong(Fast, Plain);
        Add(evaluatorOption);
        SetAction(Evaluate);
    }

    private void Evaluate(ParseResult parsed)
    {
        string statesFile = parsed.GetRequiredValue(statesOption);
        SettingValue[] overrides = [.. Overrides(parsed), AnyMethod];
        StudyInput input = StudyFile.Read(StudyPath(parsed), overrides, needsOutages: false, otherInput: statesFile);
        Study study = input.Study;

        Findings findings = new();
        var states = OutageStateTable.Read(new FolderSource("."), statesFile, input, findings);
        Warnings.Print(Console.Error, [.. study.Warnings, .. findings.Warnings, .. WhatIsLeftOut(study)]);

        bool isPlain = parsed.GetValue(evaluatorOption) == Plain;
        IReadOnlyList<StateShed> sheds = StateStudy.Solve(study, [.. states.Select(row => row.State)], isPlain);
        PrintSheds(states.Select(row => row.Name), sheds);
    }

    private static IEnumerable<string> WhatIsLeftOut(Study study)
    {
        if (!study.Sweep.IsEmpty)
            yield return $"evaluate runs no sweep. It uses the settings of the first scenario: {study.Sweep[0].Label}.";

        PowerSystem system = study.Scaled();
        if (!system.Stores.IsEmpty || !system.TimeLimited.IsEmpty)
        {
            yield return "evaluate ignores storage and time-limited resources, "
                + "since what they can give depends on the hours before.";
        }
    }

    private static void PrintSheds(IEnumerable<string> names, IEnumerable<StateShed> sheds)
    {
        List<string[]> rows = [];
        foreach ((string name, StateShed shed) in names.Zip(sheds))
        {
            if (shed.Disconnected.Count > 0)
                Warnings.Print(Console.Error, NoAcSolution(name, shed));
            rows.Add([CsvText.EscapeFormula(name), shed.Mw.ToString("F6", CultureInfo.InvariantCulture)]);
        }
        Console.Out.Write(CsvText.Table(["state", "shed_mw"], rows));
    }

    private static string NoAcSolution(string name, StateShed shed) =>
        $"State {name} has no AC solution. "
        + $"Its shed is with these buses disconnected: {string.Join(", ", shed.Disconnected)}.";
}

using System.CommandLine;
using System.Globalization;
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
    // Nothing is estimated here, so a study's method must not rule out a network.
    private static readonly SettingValue AnyMethod = new(SettingCatalogue.Named("method"), "auto", default);

    private readonly Option<string> statesFile = new("--states")
    {
        Description = "A CSV table with the columns state, load_scale and out.",
        HelpName = "FILE",
        Required = true,
    };

    private readonly Option<string> evaluator = new("--evaluator")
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
        Add(statesFile);
        Add(evaluator.AcceptOnlyFromAmong("fast", "plain"));
        SetAction(Evaluate);
    }

    private void Evaluate(ParseResult parsed)
    {
        StudyInput input = StudyFile.Read(StudyPath(parsed), [.. Overrides(parsed), AnyMethod], needsOutages: false);
        Study study = input.Study;
        Findings findings = new();
        var states = OutageStateTable.Read(new FolderSource("."), parsed.GetRequiredValue(statesFile), input, findings);
        ResultOutput.PrintWarnings([.. study.Warnings, .. findings.Warnings, .. LeftOut(study)], Console.Error);

        IReadOnlyList<StateShed> sheds = StateStudy.Solve(
            study,
            [.. states.Select(row => row.State)],
            plain: parsed.GetValue(evaluator) == "plain"
        );
        ResultOutput.PrintWarnings(
            [
                .. states
                    .Zip(sheds)
                    .Where(pair => pair.Second.Disconnected.Count > 0)
                    .Select(pair =>
                        $"State {pair.First.Name} has no AC solution. Its shed is with these buses disconnected: {string.Join(", ", pair.Second.Disconnected)}."
                    ),
            ],
            Console.Error
        );
        Console.Out.Write(
            CsvText.Table(
                ["state", "shed_mw"],
                states.Zip(sheds, (row, shed) =>
                    new[] { CsvText.Literal(row.Name), shed.Mw.ToString("F6", CultureInfo.InvariantCulture) }
                )
            )
        );
    }

    private static IEnumerable<string> LeftOut(Study study)
    {
        if (!study.Sweep.IsEmpty)
            yield return $"evaluate runs no sweep. It uses the settings of the first scenario: {study.Sweep[0].Label}.";
        if (study.Scaled() is { Stores.IsEmpty: false } or { TimeLimited.IsEmpty: false })
            yield return "evaluate ignores storage and time-limited resources, since what they can give depends on the hours before.";
    }
}

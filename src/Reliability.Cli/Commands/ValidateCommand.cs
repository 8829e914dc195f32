using System.CommandLine;
using Reliability.Core.Model;
using Reliability.Formats.Settings;
using static System.FormattableString;

namespace Reliability.Cli.Commands;

/// <summary>reliability validate</summary>
internal sealed class ValidateCommand : StudyCommand
{
    public ValidateCommand()
        : base("validate", "Check a study without running it.", SettingCatalogue.All) => SetAction(Validate);

    private void Validate(ParseResult parsed)
    {
        Study study = ReadStudy(parsed).Study;
        PowerSystem system = study.System;
        Console.WriteLine($"{study.Name} is valid. Before any scaling it has:");
        Console.WriteLine(
            Invariant(
                $"  buses     {system.Buses.Length:N0}, with {system.Buses.Sum(bus => bus.PeakLoadMw):#,0.###} MW of peak load"
            )
        );
        Console.WriteLine(
            Invariant(
                $"  units     {system.Generators.Sum(unit => unit.Count):N0}, with {system.Generators.Sum(unit => unit.CapacityMw * unit.Count):#,0.###} MW of capacity"
            )
        );
        Console.WriteLine(Invariant($"  branches  {system.Branches.Length:N0}"));
        Console.WriteLine(
            $"  hours     {string.Join(" or ", system.WeatherYears.Select(year => year.Hours).Distinct().Order().Select(hours => Invariant($"{hours:N0}")))}"
        );
        (string Name, int Count)[] extras =
        [
            ("weather years", system.WeatherYears.Length > 1 ? system.WeatherYears.Length : 0),
            ("areas", system.Buses.Select(bus => bus.Area).OfType<string>().Distinct().Count()),
            ("units with a series", system.Generators.Where(unit => unit.Series is not null).Sum(unit => unit.Count)),
            ("DC links", system.Links.Length),
            ("stores", system.Stores.Length),
            ("time-limited resources", system.TimeLimited.Length),
            ("derated states", system.Generators.Sum(unit => unit.Derates.Length)),
            (
                "planned outages",
                system.Generators.Sum(unit => unit.Maintenance.Length)
                    + system.Branches.Sum(branch => branch.Maintenance.Length)
            ),
            ("common modes", system.CommonModes.Length),
            ("scenarios", study.Sweep.Length),
        ];
        foreach ((string name, int count) in extras.Where(extra => extra.Count > 0))
            Console.WriteLine(Invariant($"  {name}: {count:N0}"));
        ResultOutput.PrintWarnings(study.Warnings, Console.Out);
    }
}

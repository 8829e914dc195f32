using Reliability.Core.Model;

namespace Reliability.Core.Analyses.Curtailment;

/// <summary>Which units give way, and which must together give at least so much.</summary>
internal sealed record CurtailmentRule(
    IReadOnlyCollection<string> Curtailable,
    IReadOnlyCollection<string> MustRun,
    double MustRunMw
)
{
    private const string WindSuffix = "\twind",
        MustRunSuffix = "\tmust-run";

    public static bool IsWindBus(Bus bus) => bus.Id.EndsWith(WindSuffix, StringComparison.Ordinal);

    public static bool IsMustRunBus(Bus bus) => bus.Id.EndsWith(MustRunSuffix, StringComparison.Ordinal);

    /// <summary>Moves both kinds of unit to buses of their own on ideal lines, so that a dispatch tells their output from the rest.</summary>
    public PowerSystem Separate(PowerSystem system)
    {
        Generator[] units =
        [
            .. system.Generators.Select(unit =>
                unit with
                {
                    Bus =
                        unit.Bus
                        + (
                            Curtailable.Contains(unit.Id) ? WindSuffix
                            : MustRun.Contains(unit.Id) ? MustRunSuffix
                            : ""
                        ),
                }
            ),
        ];
        (string Own, string Host)[] added =
        [
            .. units
                .Zip(system.Generators, (moved, unit) => (moved.Bus, unit.Bus))
                .Where(pair => pair.Item1 != pair.Item2)
                .Distinct(),
        ];
        return system with
        {
            Generators = [.. units],
            Buses = [.. system.Buses, .. added.Select(bus => new Bus(bus.Own, 0) { Series = system.Buses[0].Series })],
            Branches = [.. system.Branches, .. added.Select(bus => new Branch($"\t{bus.Own}", bus.Host, bus.Own, 0.1))],
            TimeLimited = [],
            Stores = [],
        };
    }

    /// <summary>The must-run units alone, against their minimum as a constant load. Its losses are the insecure states.</summary>
    public PowerSystem MustRunAlone(PowerSystem system) =>
        new()
        {
            Buses = [new("", MustRunMw) { Series = MustRunSuffix }],
            Generators =
            [
                .. system.Generators.Where(unit => MustRun.Contains(unit.Id)).Select(unit => unit with { Bus = "" }),
            ],
            Branches = [],
            WeatherYears =
            [
                .. system.WeatherYears.Select(year =>
                    year with
                    {
                        Series = year.Series.SetItem(MustRunSuffix, [.. Enumerable.Repeat(1.0, year.Hours)]),
                    }
                ),
            ],
        };
}

using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Studies.Definition;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>A system's units as a study of operating risk sees them: those that can be dispatched, one by one, and those that follow a series.</summary>
internal sealed class Fleet
{
    public Fleet(PowerSystem system, SystemOptions changes, StudySettings settings)
    {
        // The chance of a trip is scaled here instead, since a repair time has no part in it.
        System = (changes with { OutageScale = 1 }).ApplyTo(system.ForDc());
        Variable =
        [
            .. System
                .Generators.Where(unit => unit.Series is not null)
                .OrderBy(unit => unit.Id, StringComparer.Ordinal),
        ];
        Members =
        [
            .. System
                .Generators.Where(unit =>
                    unit is { Series: null, CapacityMw: > 0 }
                    && (settings.Dispatch != Dispatch.Given || unit.Operating?.OutputMw is not null)
                )
                .OrderBy(unit => unit.Operating?.Priority)
                .ThenBy(unit => unit.Id, StringComparer.Ordinal)
                .SelectMany(farm =>
                    Enumerable
                        .Range(1, farm.Count)
                        .Select(k =>
                            farm with
                            {
                                Id = k == 1 ? farm.Id : Invariant($"{farm.Id} #{k}"),
                                Count = 1,
                                Outage = Trips(farm, settings.OutageScale),
                            }
                        )
                ),
        ];
        Units =
        [
            .. Members.Select(unit => new OperatingUnit(
                unit.Id,
                unit.Operating?.MinMw ?? 0,
                unit.CapacityMw,
                unit.Operating?.RampMwPerMinute * (settings.RampScale ?? 1) ?? 0,
                unit.Outage
            )
            {
                Cost = unit.Operating?.Cost,
            }),
        ];
        Demands = settings switch
        {
            { Load: double loadMw } => [new(null, loadMw * settings.LoadScale, settings.Wind ?? 0)],
            { Dispatch: Dispatch.Given } => [new(null, GivenMw.Sum() + (settings.Wind ?? 0), settings.Wind ?? 0)],
            _ =>
            [
                .. System.Forecast.Select(hour => new Demand(
                    hour.Hour,
                    hour.LoadMw * settings.LoadScale,
                    settings.Wind ?? hour.WindMw ?? 0
                )),
            ],
        };
    }

    /// <summary>As the settings change it.</summary>
    public PowerSystem System { get; }

    /// <summary>In order of priority and then of id, with their trips as their outages. In a given dispatch, only those that run.</summary>
    public Generator[] Members { get; }

    /// <summary>The same units.</summary>
    public OperatingUnit[] Units { get; }

    /// <summary>Their outputs in a given dispatch.</summary>
    public double[] GivenMw => [.. Members.Select(unit => unit.Operating!.OutputMw!.Value)];

    public Generator[] Variable { get; }

    public double VariableMw => Variable.Sum(unit => unit.CapacityMw * unit.Count);

    public Demand[] Demands { get; }

    // A unit with no outage data is never repaired.
    private static OutageModel? Trips(Generator unit, double scale) =>
        scale * (unit.Operating?.TripsPerYear ?? OutageModel.HoursPerRateYear / unit.Outage?.MttfHours)
            is > 0
                and double perYear
            ? OutageModel.FromRate(perYear, unit.Outage?.MttrHours ?? double.PositiveInfinity)
            : null;
}

/// <summary>A load to schedule for, and the wind at the time. A single load has no hour.</summary>
internal sealed record Demand(int? Hour, double LoadMw, double WindMw)
{
    public double NetMw => LoadMw - WindMw;

    /// <summary>For a message, such as "the load of 900 MW less 80 MW of wind in hour 3".</summary>
    public override string ToString() =>
        Invariant($"the load of {LoadMw:0.###} MW")
        + (WindMw > 0 ? Invariant($" less {WindMw:0.###} MW of wind") : "")
        + (Hour is null ? "" : Invariant($" in hour {Hour}"));
}

using Reliability.Core.Model;
using Reliability.Core.Operating;
using Reliability.Studies.Definition;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>
/// A system as a study of operating risk sees it: the units that can be dispatched one by one, those that follow a
/// series, and the loads to schedule them for.
/// </summary>
internal sealed class Fleet
{
    public Fleet(PowerSystem system, SystemOptions changes, OperatingOptions options)
    {
        // The outage scale goes on the rate of trips instead, since a repair time has no part in that.
        System = (changes with { OutageScale = 1 }).ApplyTo(system.ForDc());
        WindFarms = [.. WindHistory.Farms(System)];

        IEnumerable<Generator> inPriorityOrder = System
            .Generators.Where(generator => CanBeCommitted(generator, options))
            .OrderBy(generator => generator.Operating?.Priority)
            .ThenBy(generator => generator.Id, StringComparer.Ordinal);
        Generators = [.. inPriorityOrder.SelectMany(generator => SingleUnits(generator, changes.OutageScale))];
        Units = [.. Generators.Select(generator => AsOperated(generator, options.RampScale))];
        Loads = LoadsToStudy(options, changes.LoadScale);
    }

    /// <summary>The system as the settings change it.</summary>
    public PowerSystem System { get; }

    /// <summary>
    /// The units that can be committed, in order of priority and then of id. Each is a single unit, with its trips as
    /// its outages. In a given dispatch there are only those that run.
    /// </summary>
    public Generator[] Generators { get; }

    /// <summary>The same units, in the form that is scheduled.</summary>
    public OperatingUnit[] Units { get; }

    /// <summary>Their outputs in a given dispatch.</summary>
    public double[] GivenOutputMw => [.. Generators.Select(unit => unit.Operating!.OutputMw!.Value)];

    /// <summary>The units that follow a series, which all count as wind.</summary>
    public Generator[] WindFarms { get; }

    public double WindCapacityMw => WindFarms.Sum(farm => farm.CapacityMw * farm.Count);

    public LoadCase[] Loads { get; }

    /// <summary>Whether the wind gives something at any of the loads.</summary>
    public bool HasWind => Loads.Any(load => load.HasWind);

    private static bool CanBeCommitted(Generator generator, OperatingOptions options)
    {
        bool isOff = options.IsDispatchGiven && generator.Operating?.OutputMw is null;
        return generator is { Series: null, CapacityMw: > 0 } && !isOff;
    }

    /// <summary>A row of several like units is committed one unit at a time.</summary>
    private static IEnumerable<Generator> SingleUnits(Generator generator, double outageScale)
    {
        Generator single = generator with { Count = 1, Outage = TripModel(generator, outageScale) };
        for (int number = 1; number <= generator.Count; number++)
            yield return number == 1 ? single : single with { Id = Invariant($"{generator.Id} #{number}") };
    }

    private static OutageModel? TripModel(Generator generator, double outageScale)
    {
        double? failuresPerYear = OutageModel.HoursPerRateYear / generator.Outage?.MttfHours;
        double tripsPerYear = outageScale * (generator.Operating?.TripsPerYear ?? failuresPerYear ?? 0);

        // A unit with no outage data is never repaired.
        double repairHours = generator.Outage?.MttrHours ?? double.PositiveInfinity;
        return tripsPerYear > 0 ? OutageModel.FromRate(tripsPerYear, repairHours) : null;
    }

    private static OperatingUnit AsOperated(Generator unit, double rampScale)
    {
        double minMw = unit.Operating?.MinMw ?? 0;
        double rampMwPerMinute = (unit.Operating?.RampMwPerMinute ?? 0) * rampScale;
        return new(unit.Id, minMw, unit.CapacityMw, rampMwPerMinute, unit.Outage) { Cost = unit.Operating?.Cost };
    }

    private LoadCase[] LoadsToStudy(OperatingOptions options, double loadScale)
    {
        double windMw = options.Wind.OutputMw ?? 0;
        if (options.LoadMw is double loadMw)
            return [new(Hour: null, loadMw * loadScale, windMw)];
        if (options.IsDispatchGiven)
            return [new(Hour: null, GivenOutputMw.Sum() + windMw, windMw)];
        return [.. System.Forecast.Select(FromForecast)];

        LoadCase FromForecast(ForecastHour hour) =>
            new(hour.Hour, hour.LoadMw * loadScale, options.Wind.OutputMw ?? hour.WindMw ?? 0);
    }
}

using Reliability.Reports.PlainText;

namespace Reliability.Reports.Inputs;

/// <summary>The size of the system that a result is about, as text.</summary>
internal static class SystemFacts
{
    public static OrderedDictionary<string, string> Of(StudyResult result)
    {
        SystemSummary? system = result.System;
        (string Name, double? Value)[] facts =
        [
            ("Buses", result.Buses.Count),
            ("Branches and links", system?.Connections.Count),
            ("Units", system?.Units),
            ("Peak load (MW)", system?.PeakLoadMw),
            ("Energy (GWh/yr)", system?.EnergyMwhPerYear / 1000),
            ("Conventional capacity (MW)", system?.FirmCapacityMw),
            ("Variable capacity (MW)", system?.VariableCapacityMw),
            ("Storage and time-limited (MW)", system?.LimitedCapacityMw),
            ("Emission caps", system?.EmissionCaps),
            ("Weather years", system?.WeatherYears),
            ("Hours in a year", result.HoursPerYear),
        ];
        return new(
            facts
                .Where(fact => fact.Value > 0)
                .Select(fact => KeyValuePair.Create(fact.Name, Prose.Number(fact.Value!.Value, 6)))
        );
    }
}

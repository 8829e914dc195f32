using Reliability.Reports.PlainText;

namespace Reliability.Reports.Inputs;

/// <summary>The size of the system that a result is about, as text.</summary>
internal static class SystemFacts
{
    private const double MwhPerGwh = 1000;

    /// <summary>Each quantity by its name. One that is unknown or zero is left out.</summary>
    public static OrderedDictionary<string, string> Of(StudyResult result)
    {
        SystemSummary? system = result.System;
        OrderedDictionary<string, string> facts = [];
        Add("Buses", result.Buses.Count);
        Add("Branches and links", system?.Connections.Count);
        Add("Units", system?.Units);
        Add("Peak load (MW)", system?.PeakLoadMw);
        Add("Energy (GWh/yr)", system?.EnergyMwhPerYear / MwhPerGwh);
        Add("Conventional capacity (MW)", system?.FirmCapacityMw);
        Add("Variable capacity (MW)", system?.VariableCapacityMw);
        Add("Storage and time-limited (MW)", system?.LimitedCapacityMw);
        Add("Emission caps", system?.EmissionCaps);
        Add("Weather years", system?.WeatherYears);
        Add("Hours in a year", result.HoursPerYear);
        return facts;

        void Add(string name, double? quantity)
        {
            if (quantity > 0)
                facts.Add(name, Prose.ExactNumber(quantity.Value));
        }
    }
}

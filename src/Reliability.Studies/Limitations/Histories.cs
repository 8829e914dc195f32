using Reliability.Core.Model;
using Reliability.Core.Sampling;
using static System.FormattableString;

namespace Reliability.Studies.Limitations;

/// <summary>What nothing can hold that follows each failure and repair through time.</summary>
internal sealed class Histories : ILimited
{
    private const double Million = 1e6;

    private Histories() { }

    public static ILimited Drawing { get; } = new Histories();

    public IReadOnlyList<Limitation> Limitations { get; } = [new(TooManyEvents, (_, reason) => Refusal(reason))];

    private static string Refusal(string reason) =>
        $"A simulated year can have at most {Count(EventLimit.MostPerYear)} failures and repairs, and {reason}. "
        + "Check its outage data: mean times are in hours, and rates are per year.";

    /// <summary>Names the equipment that has most of them. The units of a farm count together.</summary>
    private static string? TooManyEvents(StudyCase studyCase)
    {
        Grid grid = studyCase.Grid;
        double events = EventLimit.EventsPerYear(grid);
        if (events <= EventLimit.MostPerYear)
            return null;

        IGrouping<string, Component> busiest = grid.Components.GroupBy(EquipmentOf).MaxBy(EventsOf)!;
        OutageModel outage = busiest.MaxBy(component => component.FailuresPerHour)!.Outage!;
        return $"this system has {Count(events)}. The most come from {busiest.Key}: "
            + $"{Count(EventsOf(busiest))} events a year, "
            + Invariant($"with an MTTF of {outage.MttfHours:G3} h and an MTTR of {outage.MttrHours:G3} h");

        double EventsOf(IEnumerable<Component> components) =>
            components.Sum(component => EventLimit.EventsPerYear(grid, component, component.Unavailability));

        string EquipmentOf(Component component) =>
            component.IsGeneration
                ? $"unit {SyntheticName.Label(grid.Units[component.Unit].Id)}"
                : $"{component.Kind.Word()} {component.Label}";
    }

    private static string Count(double events) =>
        events < Million ? Invariant($"{events:N0}") : Invariant($"{events / Million:#,0.#} million");
}

using Reliability.Reports.PlainText;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>
/// One kind of action, and what it would save at each place where the sensitivities show a gain beyond their error.
/// </summary>
/// <param name="Action">Such as "Halve the time out of service".</param>
/// <param name="Subject">What it is done to, such as "Unit".</param>
/// <param name="Savings">The largest first.</param>
internal sealed record Remedy(string Action, string Subject, IReadOnlyList<(string Name, Estimate MwhPerYear)> Savings)
{
    public const string SavingHeading = "EENS saved (MWh/yr)";

    /// <summary>Those that save anything; none if the result has no sensitivities.</summary>
    public static IReadOnlyList<Remedy> Of(StudyResult result)
    {
        IReadOnlyList<Sensitivity> components = result.Sensitivities ?? [];
        IReadOnlyList<LoadSensitivity> loads = result.LoadSensitivities ?? [];
        IReadOnlyList<CapSensitivity> caps = result.CapSensitivities ?? [];
        Remedy[] remedies =
        [
            new("Halve the time out of service", "Component", Rank(components.Select(HalveOutages), result)),
            new("Add 1 MW of capacity", "Unit", Rank(components.Select(AddCapacity), result)),
            new("Add 1 MW of rating", "Branch", Rank(components.Select(AddRating), result)),
            new("Take 1 MW off the peak load", "Bus", Rank(loads.Select(LowerLoad), result)),
            new("Raise an emission cap by 1 %", "Cap", Rank(caps.Select(RaiseCap), result)),
        ];
        return [.. remedies.Where(remedy => remedy.Savings.Count > 0)];
    }

    public TextTable ToTable(int rows) =>
        TextTable
            .Of(Savings.Take(rows))
            .Column(Subject, saving => saving.Name)
            .Column(SavingHeading, saving => saving.MwhPerYear)
            .Bars(saving => saving.MwhPerYear.Value)
            .Build();

    private static Step HalveOutages(Sensitivity component) =>
        new(component.Component, component.EpnsMwPerUnavailability, Change: -component.Unavailability / 2);

    private static Step AddCapacity(Sensitivity unit) => new(unit.Component, unit.EpnsMwPerCapacityMw, Change: 1);

    private static Step AddRating(Sensitivity branch) => new(branch.Component, branch.EpnsMwPerRatingMw, Change: 1);

    private static Step LowerLoad(LoadSensitivity load) => new(load.Bus, load.EpnsMwPerLoadMw, Change: -1);

    private static Step RaiseCap(CapSensitivity cap) =>
        new($"{cap.Plant}, {cap.Pollutant}", cap.EpnsMwPerCap, Change: cap.CapPerHour / 100);

    private static (string Name, Estimate MwhPerYear)[] Rank(IEnumerable<Step> steps, StudyResult result)
    {
        List<(string Name, Estimate MwhPerYear)> savings = [];
        foreach (Step step in steps)
        {
            if (step.EpnsSlope is not { } slope)
                continue;

            double slopeToEens = step.Change * result.HoursPerYear;
            Estimate saved = new(-slopeToEens * slope.Value, Math.Abs(slopeToEens) * slope.StandardError);
            if (saved.IsClearlyOver(0))
                savings.Add((step.Place, saved));
        }
        return [.. savings.OrderByDescending(saving => saving.MwhPerYear.Value)];
    }

    /// <summary>An action at one place.</summary>
    /// <param name="Place">The name of the component, the bus or the cap.</param>
    /// <param name="EpnsSlope">The derivative of EPNS by the variable that is moved; null if there is none.</param>
    /// <param name="Change">How far the action moves that variable.</param>
    private sealed record Step(string Place, Estimate? EpnsSlope, double Change);
}

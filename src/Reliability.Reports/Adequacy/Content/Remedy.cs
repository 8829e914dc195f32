using Reliability.Reports.PlainText;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>One kind of action, and what it would save at each place where the sensitivities show a gain beyond their error.</summary>
/// <param name="Action">Such as "Halve its time out of service".</param>
/// <param name="Subject">What it is done to.</param>
/// <param name="Savings">In MWh a year, the largest first.</param>
internal sealed record Remedy(string Action, string Subject, IReadOnlyList<(string Name, Estimate MwhPerYear)> Savings)
{
    /// <summary>Those that save anything; none if the result has no sensitivities.</summary>
    public static IReadOnlyList<Remedy> Of(StudyResult result)
    {
        IReadOnlyList<Sensitivity> all = result.Sensitivities ?? [];

        // Each place gives the derivative of EPNS, and how far the action moves its variable.
        Remedy Rank(string action, string subject, IEnumerable<(string Name, Estimate? Slope, double Change)> places) =>
            new(
                action,
                subject,
                [
                    .. from place in places
                    where place.Slope is not null
                    let hours = place.Change * result.HoursPerYear
                    let saved = new Estimate(-hours * place.Slope!.Value, Math.Abs(hours) * place.Slope.StandardError)
                    where saved.IsClearlyOver(0)
                    orderby saved.Value descending
                    select (place.Name, saved),
                ]
            );

        Remedy[] remedies =
        [
            Rank(
                "Halve the time out of service",
                "Component",
                all.Select(one => (one.Component, one.EpnsMwPerUnavailability, -one.Unavailability / 2))
            ),
            Rank("Add 1 MW of capacity", "Unit", all.Select(one => (one.Component, one.EpnsMwPerCapacityMw, 1.0))),
            Rank("Add 1 MW of rating", "Branch", all.Select(one => (one.Component, one.EpnsMwPerRatingMw, 1.0))),
            Rank(
                "Take 1 MW off the peak load",
                "Bus",
                (result.LoadSensitivities ?? []).Select(one => (one.Bus, (Estimate?)one.EpnsMwPerLoadMw, -1.0))
            ),
            Rank(
                "Raise an emission cap by 1 %",
                "Cap",
                (result.CapSensitivities ?? []).Select(one =>
                    ($"{one.Plant}, {one.Pollutant}", (Estimate?)one.EpnsMwPerCap, one.CapPerHour / 100)
                )
            ),
        ];
        return [.. remedies.Where(remedy => remedy.Savings.Count > 0)];
    }

    public TextTable ToTable(int rows) =>
        TextTable.Of(
            Savings.Take(rows),
            [Subject, "EENS saved (MWh/yr)"],
            saving => [saving.Name, Figures.Format(saving.MwhPerYear)],
            saving => saving.MwhPerYear.Value
        );
}

using Reliability.Core.Analyses;
using Reliability.Core.Analyses.Causes;
using Reliability.Core.Estimation;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Studies.Analyses.Causes;

/// <summary>Turns the parts of a loss into the when and why of a <see cref="Diagnosis"/>.</summary>
internal static class WhenAndWhyParts
{
    private const int Listed = 20;

    public static Diagnosis OfExact(Grid grid, StudySettings settings, AdequacyIndices system, Loss[] byMonthAndHour) =>
        Of(grid, settings, system, part =>
        {
            IEnumerable<Loss> cells = byMonthAndHour.Where(
                (_, cell) =>
                    part.Index
                    == part.Kind switch
                    {
                        PartKind.Month => cell / 24,
                        PartKind.HourOfDay => cell % 24,
                        PartKind.MonthAndHour => cell,
                        _ => (int)Cause.Generation,
                    }
            );
            return new LossEstimate(cells.Aggregate(default(Loss), (a, b) => a + b), default, 0).ToIndices(
                grid.HoursPerYear
            );
        });

    public static Diagnosis OfSample(Grid grid, StudySettings settings, AdequacyIndices system, SampledIndices indices)
    {
        PartEstimates parts = new(indices);
        Diagnosis diagnosis = Of(grid, settings, system, part => parts.Share(part, grid.HoursPerYear));
        return settings.Diagnose != true
            ? diagnosis
            : diagnosis with
            {
                OutageSets =
                [
                    .. Worst(PartKind.OutageSet)
                        .Select(set => new OutageSet(
                            [.. OutageSetKey.Members(grid, set.Index).Reverse().Select(c => grid.Components[c].Label)],
                            set.Indices.LoleHoursPerYear,
                            set.Indices.EensMwhPerYear
                        )),
                ],
                BindingBranches =
                [
                    .. Worst(PartKind.Binding).Select(line => Named(grid.Lines[line.Index].Id, line.Indices)),
                ],
            };

        IEnumerable<(long Index, AdequacyIndices Indices)> Worst(PartKind kind) =>
            parts
                .Of(kind)
                .Where(part => part.Index != OutageSetKey.TooLarge)
                .Select(part => (part.Index, Indices: parts.Share(part, grid.HoursPerYear)))
                .OrderByDescending(part => Rank(part.Indices.EensMwhPerYear))
                .Take(Listed);
    }

    /// <summary>Rounded, so that equal figures keep their order whatever their last bits.</summary>
    public static float Rank(Estimate? estimate) => (float)(estimate?.Value ?? double.NegativeInfinity);

    public static Estimate Times(this Estimate estimate, double factor) =>
        new(estimate.Value * factor, estimate.StandardError * Math.Abs(factor))
        {
            UpperBound = estimate.UpperBound * factor,
        };

    private static Diagnosis Of(
        Grid grid,
        StudySettings settings,
        AdequacyIndices system,
        Func<Part, AdequacyIndices> of
    ) =>
        new()
        {
            NormalisedEensPpm = system.EensMwhPerYear.Times(
                grid.EnergyMwhPerYear > 0 ? 1e6 / grid.EnergyMwhPerYear : 0
            ),
            CostPerYear = settings.ValueOfLostLoad is double price ? system.EensMwhPerYear.Times(price) : null,
            ByMonth =
            [
                .. Enumerable.Range(0, 12).Select(month => Named($"{month + 1}", of(new(PartKind.Month, month)))),
            ],
            ByHour = [.. Enumerable.Range(0, 24).Select(hour => Named($"{hour}", of(new(PartKind.HourOfDay, hour))))],
            EensByMonthAndHour =
            [
                .. Enumerable
                    .Range(0, 12 * 24)
                    .Select(cell => of(new(PartKind.MonthAndHour, cell)).EensMwhPerYear)
                    .Chunk(24),
            ],
            ByCause =
            [
                .. Enum.GetValues<Cause>()
                    .Select(cause => Named(cause.ToString().ToLowerInvariant(), of(new(PartKind.Cause, (int)cause)))),
            ],
        };

    private static RiskPart Named(string name, AdequacyIndices indices) =>
        new(name, indices.LoleHoursPerYear, indices.EensMwhPerYear);
}

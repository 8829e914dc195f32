using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The copper-plate indices by convolution.</summary>
internal sealed class ExactIndices(Grid grid)
{
    // Of all tables together: about 200 MB, and enough for 80 GW of units given to 0.01 MW.
    private const int MostEntries = 1 << 23;

    // Combinations of outages times hours: a few seconds' work.
    private const double MostLookUps = 3e8;

    private readonly VariableOutages? variable = VariableOutages.Of(grid);

    /// <summary>After <see cref="Compute"/>: the system's loss by month * 24 + hour of the day.</summary>
    public Loss[] ByMonthAndHour { get; } = new Loss[12 * 24];

    /// <summary>Why convolution cannot hold this grid, or null if it can.</summary>
    public string? Obstacle =>
        grid.CappedPlants.Length > 0 ? "emission caps tie the units of a plant together"
        : variable is not null
        && (
            variable.Count == 1
            || variable.Count * grid.YearKinds.Sum(yearKind => (double)yearKind.Hours) <= MostLookUps
        )
            ? null
        : $"the units that follow a series, such as {grid.Units[VariableOutages.FallibleUnits(grid).First()].Id}, can fail in too many combinations";

    /// <summary>
    /// If the unit sizes have no common step that fits a table, they are rounded to the nearest step, and each standard
    /// error is the most that rounding them all down or all up changes that figure.
    /// </summary>
    public (IndexTable Indices, double? RoundedToMw) Compute()
    {
        MaintenancePeriods periods = new(grid);
        int mostSteps = MostEntries / periods.Tables;
        CapacitySteps steps = new(grid, mostSteps, Rounding.Nearest);
        if (steps.IsExact)
        {
            Loss[] exact = Losses(steps);
            return (Table(exact, exact, exact), null);
        }

        // Where sizes must be rounded anyway, a smaller table does nearly as well.
        steps = new(grid, mostSteps /= 4, Rounding.Nearest);
        (Loss[] low, Loss[] high) = (
            Losses(new(grid, mostSteps, Rounding.Down)),
            Losses(new(grid, mostSteps, Rounding.Up))
        );
        return (Table(Losses(steps), low, high), steps.StepMw);

        Loss[] Losses(CapacitySteps sizes)
        {
            HourlyRisk risk = new(grid, sizes, periods, variable ?? throw new InvalidOperationException(Obstacle));
            Loss[] losses = new Loss[grid.Places + 1];
            Array.Clear(ByMonthAndHour);
            foreach (YearKind yearKind in grid.YearKinds)
            {
                PlaceRisk places = new(grid, yearKind, risk);
                foreach ((int cell, Loss loss) in yearKind.Weather.MonthAndHour.Zip(places.OfHours))
                    ByMonthAndHour[cell] += loss * yearKind.Probability;
                for (int place = 0; place < losses.Length; place++)
                    losses[place] +=
                        (place < grid.Places ? places.Of(grid.BusesOfPlace(place)) : places.OfSystem)
                        * yearKind.Probability;
            }
            return losses;
        }

        IndexTable Table(Loss[] losses, Loss[] least, Loss[] most)
        {
            AdequacyIndices[] all =
            [
                .. losses.Select(
                    (loss, i) => LossEstimate.Between(loss, least[i], most[i]).ToIndices(grid.HoursPerYear)
                ),
            ];
            return new(all[^1], all[..^1]);
        }
    }
}

using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>The copper-plate indices by convolution.</summary>
internal sealed class ExactIndices(Grid grid)
{
    // The entries of all outage tables together: about 200 MB, and enough for 80 GW of units given to 0.01 MW.
    private const int MostEntries = 1 << 23;

    // Where sizes must be rounded anyway, a table that is this many times smaller does nearly as well.
    private const int ShrinkWhenRounded = 4;

    // Combinations of outages times hours: a few seconds' work.
    private const double MostLookUps = 3e8;

    // Null if they are too many to list.
    private readonly VariableOutages? variableOutages = VariableOutages.Of(grid);

    /// <summary>
    /// The expected loss of the system, of each place, of the system by month and hour of the day, and of the system
    /// given each weather year.
    /// </summary>
    private sealed record Losses(Loss OfSystem, Loss[] OfPlaces, Loss[] ByMonthAndHour, Loss[] ByWeatherYear);

    /// <summary>
    /// After <see cref="Compute"/>: the system's loss in each cell of <see cref="WeatherSeries.MonthAndHour"/>.
    /// </summary>
    public Loss[] ByMonthAndHour { get; } = new Loss[Calendar.MonthAndHourCells];

    /// <summary>After <see cref="Compute"/>: the system's loss given each of the grid's weather years.</summary>
    public LossEstimate[] ByWeatherYear { get; } = new LossEstimate[grid.Weather.Length];

    /// <summary>Why convolution cannot hold this grid, or null if it can.</summary>
    public string? Obstacle
    {
        get
        {
            if (grid.CappedPlants.Length > 0)
                return "emission caps tie the units of a plant together";
            if (CanTakeEachCombination())
                return null;

            string example = grid.Units[VariableOutages.FallibleUnits(grid).First()].Id;
            return $"the units that follow a series, such as {example}, can fail in too many combinations";
        }
    }

    /// <summary>
    /// If the unit sizes have no common step that fits a table, they are rounded to the nearest step, and each standard
    /// error is the most that rounding them all down or all up changes that figure.
    /// </summary>
    public (IndexTable Indices, double? RoundedToMw) Compute()
    {
        MaintenancePeriods periods = new(grid);
        int mostSteps = MostEntries / periods.TableCount;
        CapacitySteps steps = new(grid, mostSteps, Rounding.Nearest);
        if (steps.IsExact)
        {
            Losses exact = Convolve(steps, periods);
            KeepParts(exact, exact, exact);
            return (ToIndices(exact, exact, exact), RoundedToMw: null);
        }

        int fewerSteps = mostSteps / ShrinkWhenRounded;
        CapacitySteps coarseSteps = new(grid, fewerSteps, Rounding.Nearest);
        Losses low = Convolve(new CapacitySteps(grid, fewerSteps, Rounding.Down), periods);
        Losses high = Convolve(new CapacitySteps(grid, fewerSteps, Rounding.Up), periods);
        Losses nearest = Convolve(coarseSteps, periods);
        KeepParts(nearest, low, high);
        return (ToIndices(nearest, low, high), coarseSteps.StepMw);
    }

    private bool CanTakeEachCombination()
    {
        if (variableOutages is null)
            return false;

        double combinations = variableOutages.Count;
        double hours = grid.YearKinds.Sum(yearKind => (double)yearKind.Hours);
        return combinations == 1 || combinations * hours <= MostLookUps;
    }

    private Losses Convolve(CapacitySteps steps, MaintenancePeriods periods)
    {
        if (variableOutages is null)
            throw new InvalidOperationException(Obstacle);

        HourlyRisk hourlyRisk = new(grid, steps, periods, variableOutages);
        Loss ofSystem = default;
        Loss[] ofPlaces = new Loss[grid.PlaceCount];
        Loss[] byMonthAndHour = new Loss[Calendar.MonthAndHourCells];
        Loss[] byWeatherYear = new Loss[grid.Weather.Length];
        foreach (YearKind yearKind in grid.YearKinds)
        {
            PlaceRisk risk = new(grid, yearKind, hourlyRisk);
            ofSystem += risk.OfSystem * yearKind.Probability;
            double chanceOfLoadStep = yearKind.Probability / yearKind.Weather.Probability;
            byWeatherYear[Array.IndexOf(grid.Weather, yearKind.Weather)] += risk.OfSystem * chanceOfLoadStep;
            for (int place = 0; place < ofPlaces.Length; place++)
                ofPlaces[place] += risk.Of(grid.BusesOfPlace(place)) * yearKind.Probability;
            foreach ((int cell, Loss loss) in yearKind.Weather.MonthAndHour.Zip(risk.OfHours))
                byMonthAndHour[cell] += loss * yearKind.Probability;
        }
        return new Losses(ofSystem, ofPlaces, byMonthAndHour, byWeatherYear);
    }

    private void KeepParts(Losses value, Losses low, Losses high)
    {
        value.ByMonthAndHour.CopyTo(ByMonthAndHour, 0);
        foreach ((int year, Loss loss) in value.ByWeatherYear.Index())
            ByWeatherYear[year] = LossEstimate.Between(loss, low.ByWeatherYear[year], high.ByWeatherYear[year]);
    }

    private IndexTable ToIndices(Losses value, Losses low, Losses high)
    {
        AdequacyIndices[] places = new AdequacyIndices[grid.PlaceCount];
        for (int place = 0; place < places.Length; place++)
            places[place] = ToIndices(value.OfPlaces[place], low.OfPlaces[place], high.OfPlaces[place]);
        return new IndexTable(ToIndices(value.OfSystem, low.OfSystem, high.OfSystem), places);
    }

    private AdequacyIndices ToIndices(Loss value, Loss low, Loss high) =>
        LossEstimate.Between(value, low, high).ToIndices(grid.HoursPerYear);
}

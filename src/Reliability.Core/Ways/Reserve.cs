using Reliability.Core.Model;

namespace Reliability.Core.Ways;

/// <summary>A store or a time-limited resource, at the price of its bus.</summary>
/// <param name="Resource">Its number, with the stores after the time-limited resources.</param>
/// <param name="Mw">The most that it gives.</param>
/// <param name="Mwh">What it can give in a day with no charging.</param>
/// <param name="FirstDayMwh">The same on the first day of the year.</param>
internal readonly record struct Reserve(int Resource, double Mw, double Mwh, double FirstDayMwh)
{
    public static Reserve Of(Grid grid, int resource, double price)
    {
        if (resource < grid.TimeLimited.Length)
        {
            TimeLimited limited = grid.TimeLimited[resource];
            double dailyMwh = price * limited.CapacityMw * limited.HoursPerDay;
            return new(resource, price * limited.CapacityMw, dailyMwh, dailyMwh);
        }

        Store store = grid.Stores[resource - grid.TimeLimited.Length];
        double energyMwh = price * store.EnergyMwh;
        return new(resource, price * store.DischargeMw, energyMwh, store.InitialCharge * energyMwh);
    }
}

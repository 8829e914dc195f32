using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>
/// What the units that follow a series have given together, at each hour and one lead time later. None of them is taken
/// to fail.
/// </summary>
internal sealed class WindHistory
{
    /// <summary>A window is widened until it has this many hours.</summary>
    public const int LeastHours = 100;

    private const int FewestClasses = 2;

    private readonly List<WindyHour> hours = [];
    private readonly double capacityMw;

    public WindHistory(PowerSystem system, int leadHours)
    {
        Generator[] farms = [.. Farms(system)];
        IEnumerable<WeatherYear> possibleYears = system.WeatherYears.Where(year => year.Probability > 0);
        WeatherYear[] years = [.. possibleYears.OrderBy(year => year.Name, StringComparer.Ordinal)];

        capacityMw = farms.Sum(farm => farm.CapacityMw * farm.Count);
        SturgesClasses = Math.Max(FewestClasses, SturgesRule(years.Sum(year => (double)year.Hours)));
        foreach (WeatherYear year in years)
            AddWindyHours(year, farms, leadHours);
    }

    /// <summary>Into how many classes Sturges' rule divides the hours of all the weather years.</summary>
    public int SturgesClasses { get; }

    public bool IsEmpty => hours.Count == 0;

    /// <summary>The units that follow a series, which all count as wind, in order of id.</summary>
    public static IEnumerable<Generator> Farms(PowerSystem system) =>
        system.Generators.Where(unit => unit.Series is not null).OrderBy(unit => unit.Id, StringComparer.Ordinal);

    /// <summary>
    /// The drops that followed the hours with about this output: within half a class of it, and within a quarter of it.
    /// </summary>
    public WindSample Near(double outputMw)
    {
        double halfClassMw = capacityMw / SturgesClasses / 2;
        double usualWindowMw = Math.Min(halfClassMw, outputMw / 4);
        int hoursNeeded = Math.Min(LeastHours, hours.Count);
        double neededWindowMw = hours.Select(DistanceMw).Order().ElementAt(hoursNeeded - 1);
        double windowMw = Math.Max(usualWindowMw, neededWindowMw);

        List<WindyHour> near = hours.FindAll(hour => DistanceMw(hour) <= windowMw);
        double totalWeight = near.Sum(hour => hour.Weight);
        WindState[] states = [.. near.Select(hour => new WindState(hour.Drop, hour.Weight / totalWeight))];
        return new(new(outputMw, states), windowMw, IsWidened: windowMw > usualWindowMw);

        double DistanceMw(WindyHour hour) => Math.Abs(hour.OutputMw - outputMw);
    }

    private static int SturgesRule(double values) => (int)Math.Round(1 + 3.3 * Math.Log10(values));

    private void AddWindyHours(WeatherYear year, Generator[] farms, int leadHours)
    {
        double[] outputMw = [.. Enumerable.Range(0, year.Hours).Select(TotalMw)];
        double weight = year.Probability / year.Hours;
        foreach ((double nowMw, double laterMw) in outputMw.Zip(outputMw.Skip(leadHours)))
        {
            if (nowMw > 0)
                hours.Add(new(nowMw, Drop: Math.Max(0, 1 - laterMw / nowMw), weight));
        }

        double TotalMw(int hour) => farms.Sum(farm => farm.CapacityMw * farm.Count * year.Series[farm.Series!][hour]);
    }

    /// <summary>An hour with some output. Its weight makes its weather year count as its probability says.</summary>
    private readonly record struct WindyHour(double OutputMw, double Drop, double Weight);
}

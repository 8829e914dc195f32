using Reliability.Core.Model;

namespace Reliability.Core.Operating;

/// <summary>What the units that follow a series have given together, at each hour and some hours later. None of them fails.</summary>
internal sealed class WindHistory
{
    /// <summary>A window is widened until it has this many hours.</summary>
    public const int LeastHours = 100;

    // Each hour with some output. Weights make every weather year count as its probability says.
    private readonly (double Mw, double Drop, double Weight)[] hours;
    private readonly double capacityMw;

    public WindHistory(PowerSystem system, int leadHours)
    {
        (string Series, double Mw)[] farms =
        [
            .. system
                .Generators.Where(unit => unit.Series is not null)
                .OrderBy(unit => unit.Id, StringComparer.Ordinal)
                .Select(unit => (unit.Series!, unit.CapacityMw * unit.Count)),
        ];
        WeatherYear[] years =
        [
            .. system
                .WeatherYears.Where(year => year.Probability > 0)
                .OrderBy(year => year.Name, StringComparer.Ordinal),
        ];
        capacityMw = farms.Sum(farm => farm.Mw);
        SturgesClasses = Math.Max(2, (int)Math.Round(1 + 3.3 * Math.Log10(years.Sum(year => (double)year.Hours))));
        hours =
        [
            .. from year in years
            let totalMw = Enumerable
                .Range(0, year.Hours)
                .Select(hour => farms.Sum(farm => farm.Mw * year.Series[farm.Series][hour]))
                .ToArray()
            from pair in totalMw.Zip(totalMw.Skip(leadHours))
            where pair.First > 0
            select (pair.First, Math.Max(0, 1 - pair.Second / pair.First), year.Probability / year.Hours),
        ];
    }

    /// <summary>Into how many classes Sturges' rule divides so many values.</summary>
    public int SturgesClasses { get; }

    public bool IsEmpty => hours.Length == 0;

    /// <summary>The drops that followed the hours with about this output: within half a class of it, and within a quarter of it.</summary>
    public WindSample Near(double outputMw)
    {
        double usualMw = Math.Min(capacityMw / SturgesClasses / 2, outputMw / 4);
        double windowMw = Math.Max(
            usualMw,
            hours.Select(hour => Math.Abs(hour.Mw - outputMw)).Order().ElementAt(Math.Min(LeastHours, hours.Length) - 1)
        );
        var near = Array.FindAll(hours, hour => Math.Abs(hour.Mw - outputMw) <= windowMw);
        double weight = near.Sum(hour => hour.Weight);
        return new(
            new(outputMw, [.. near.Select(hour => new WindState(hour.Drop, hour.Weight / weight))]),
            windowMw,
            windowMw > usualMw
        );
    }
}

/// <summary>A state for each hour of a history whose output was within a window of the present one.</summary>
internal sealed record WindSample(WindDisturbance Hours, double WindowMw, bool IsWidened)
{
    /// <summary>That of the mean of a risk over even states made of these hours, which are taken as independent.</summary>
    /// <remarks>It counts one more hour in which all the wind is lost, since a drop that was never seen is not one that cannot come.</remarks>
    public double StandardError(Risk[] byState)
    {
        (double Risk, double Weight)[] parts = [.. Hours.States.Select(hour => (RiskAt(hour.Drop), hour.Probability))];
        double mean = parts.Sum(part => part.Weight * part.Risk);
        return Math.Sqrt(
            parts
                .Append((Risk: RiskAt(1), Weight: 1.0 / parts.Length))
                .Sum(part => Math.Pow(part.Weight * (part.Risk - mean), 2))
        );

        double RiskAt(double drop)
        {
            (int below, double way) = WindDisturbance.Place(drop, byState.Length);
            return double.Lerp(byState[below].Value, byState[below + 1].Value, way);
        }
    }
}

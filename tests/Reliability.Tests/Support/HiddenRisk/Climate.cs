using System.Collections.Immutable;
using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>
/// A week or two of load and wind in a few weather years. Each series has only a few distinct values.
/// </summary>
internal sealed class Climate
{
    /// <summary>A load that peaks on a few nights, when the rest of the system is quiet.</summary>
    public const string WorksSeries = "works";

    public const string WindSeries = "wind";

    private const int Day = 24;

    // A cold spell lifts each hour's load by a step or two of this ladder. The usual peak is 1.
    private static readonly double[] LoadLadder = [0.6, 0.8, 1, 1.12, 1.25];

    // The chances of the weather years, from the usual to the harshest.
    private static readonly double[][] Skews =
    [
        [0.9, 0.1],
        [0.99, 0.01],
        [0.998, 0.002],
        [0.9, 0.09, 0.01],
        [0.97, 0.029, 0.001],
        [0.6, 0.3, 0.095, 0.005],
    ];

    private readonly Dice dice;
    private readonly int days;

    public Climate(Dice dice)
    {
        this.dice = dice;
        days = dice.OneOf(7, 7, 10, 14);
        LoadUncertainty = dice.Chance(0.22) ? dice.OneOf(0.02, 0.04, 0.07) : 0;

        // Each of these multiplies the conditions to enumerate, as the seven steps of load do.
        double chanceOfSeries = LoadUncertainty > 0 ? 0.1 : 0.3;
        HasWorks = dice.Chance(chanceOfSeries);
        HasWind = dice.Chance(chanceOfSeries);

        double[] chances = dice.Chance(0.4) ? dice.OneOf(Skews) : [1];
        int[] usualSteps = UsualLoadSteps();
        double[] worksPu = WorksPu();
        Years = [.. chances.Select((chance, harshness) => Year(chance, harshness, usualSteps, worksPu))];
    }

    public ImmutableArray<WeatherYear> Years { get; }

    public double LoadUncertainty { get; }

    public bool HasWorks { get; }

    public bool HasWind { get; }

    public int Hours => days * Day;

    /// <summary>From a few hours to two days, anywhere in the year, and so not always over the peak.</summary>
    public HourRange DrawMaintenance() => Spell(dice.OneOf(4, 10, 24, 48));

    /// <summary>How the total load of some buses is spread, over all hours, weather years and steps of load.</summary>
    public Spread LoadOf(params IEnumerable<Bus> buses)
    {
        PowerSystem loads = new()
        {
            Buses = [.. buses],
            Generators = [],
            Branches = [],
            WeatherYears = Years,
        };
        return new(
            from kind in new Grid(loads, LoadUncertainty).YearKinds
            from hour in Enumerable.Range(0, Hours)
            select (kind.LoadMw(hour), kind.Probability / Hours)
        );
    }

    private HourRange Spell(int hours) => new(dice.Whole(0, Hours - hours), hours);

    /// <summary>The peak comes every evening, on a few, or for just two hours in the year.</summary>
    private int[] UsualLoadSteps()
    {
        int peakDays = dice.OneOf(1, 3, days);
        int firstPeakDay = dice.Whole(0, days - peakDays);
        int peakHours = peakDays == 1 ? 2 : dice.Whole(3, 6);
        int[] steps = [.. Enumerable.Range(0, Hours).Select(hour => hour % Day is >= 7 and < 22 ? 1 : 0)];
        for (int day = firstPeakDay; day < firstPeakDay + peakDays; day++)
            Array.Fill(steps, 2, day * Day + 16, peakHours);
        return steps;
    }

    private double[] WorksPu()
    {
        double[] loadPu = [.. Enumerable.Repeat(0.45, Hours)];
        for (int shift = dice.Whole(1, 4); shift > 0; shift--)
            Array.Fill(loadPu, 1, dice.Whole(0, days - 1) * Day, count: 5);
        return loadPu;
    }

    /// <summary>A harsh year has a cold spell with no wind. Some are harsh only for the works, and look mild.</summary>
    private WeatherYear Year(double chance, int harshness, int[] usualSteps, double[] usualWorksPu)
    {
        HourRange spell = harshness == 0 ? default : Spell(dice.OneOf(1, 2, 3) * Day);
        bool isLocal = HasWorks && dice.Chance(0.5);
        int lift = isLocal ? 0 : Math.Min(2, dice.Whole(harshness, harshness + 1));

        Dictionary<string, ImmutableArray<double>> series = new()
        {
            [Bus.DefaultSeries] = Hourly(hour => LoadLadder[usualSteps[hour] + (spell.Contains(hour) ? lift : 0)]),
        };
        if (HasWorks)
            series[WorksSeries] = Hourly(hour => isLocal && spell.Contains(hour) ? 1.3 : usualWorksPu[hour]);
        if (HasWind)
        {
            double[] byHalfDay = [.. Enumerable.Range(0, 2 * days).Select(_ => dice.OneOf(0.1, 0.8, 0.8))];
            series[WindSeries] = Hourly(hour => spell.Contains(hour) ? 0 : byHalfDay[2 * hour / Day]);
        }
        return new($"{harshness + 1}", chance, series.ToImmutableDictionary());
    }

    private ImmutableArray<double> Hourly(Func<int, double> value) => [.. Enumerable.Range(0, Hours).Select(value)];
}

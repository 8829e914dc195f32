using Reliability.Formats.Problems;

namespace Reliability.Formats.Networks.Records;

/// <summary>The least and the most that one kind of number may be.</summary>
internal readonly record struct NumberBounds(double Least, double Most)
{
    public static NumberBounds Any => new(double.NegativeInfinity, double.PositiveInfinity);

    public static NumberBounds Mw => new(-InputLimits.MostMw, InputLimits.MostMw);

    public static NumberBounds Rating => new(0, double.PositiveInfinity);

    public static NumberBounds Signed => new(-InputLimits.MostFactor, InputLimits.MostFactor);

    public static NumberBounds NotNegative => new(0, InputLimits.MostFactor);

    public static NumberBounds Positive => new(1 / InputLimits.MostFactor, InputLimits.MostFactor);

    public static NumberBounds Degrees => new(-360, 360);

    public static NumberBounds Status => new(0, 1);

    public static NumberBounds BusType => new(1, 4);

    public static NumberBounds BusNumber => new(0, 1e15);

    public bool Contains(double value) => value >= Least && value <= Most;
}

using static System.FormattableString;

namespace Reliability.Formats.Text;

/// <summary>
/// A unit that is <paramref name="Times"/> / <paramref name="Per"/> of the model's own unit of its dimension. The
/// factor is a fraction so that 4 % is 4 / 100, which is the same number as 0.04.
/// </summary>
internal sealed record UnitOfMeasure(string Symbol, Dimension Dimension, double Times = 1, double Per = 1)
{
    public bool IsSameSizeAs(UnitOfMeasure other) => Times * other.Per == Per * other.Times;

    public UnitOfMeasure DividedBy(double divisor) =>
        this with
        {
            Symbol = Invariant($"{Symbol}/{divisor}"),
            Per = Per * divisor,
        };

    /// <summary>A value in this unit, as one in another unit of the same dimension.</summary>
    public double Convert(double value, UnitOfMeasure to) =>
        IsSameSizeAs(to) ? value : value * (Times * to.Per) / (Per * to.Times);
}

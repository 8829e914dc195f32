using Reliability.Reports.PlainText;
using Reliability.Studies.Results;

namespace Reliability.Reports.CriticalStates;

/// <summary>The bounds on the indices that a search proves, rounded outwards so that they are still bounds.</summary>
internal static class BoundsTable
{
    private const int Digits = 4;

    /// <summary>A bound up to this has no first digit to round from, and is rounded to a whole number.</summary>
    private const double AlmostZero = 1e-300;

    public static TextTable Of(CriticalStatesResult result)
    {
        (IndexKind Kind, ProvenRange Range)[] indices =
        [
            (IndexKind.Lolp, result.Lolp),
            (IndexKind.Lole, result.LoleHoursPerYear),
            (IndexKind.Eens, result.EensMwhPerYear),
        ];
        return TextTable
            .Of(indices)
            .Column("Index", index => index.Kind.Name)
            .Column("At least", index => RoundedDown(index.Range.Low))
            .Column("At most", index => RoundedUp(index.Range.High))
            .Column("Unit", index => index.Kind.Unit)
            .Build();
    }

    private static string RoundedDown(double bound) => Prose.Number(Figures.FloorTo(bound, LastPlace(bound)), Digits);

    private static string RoundedUp(double bound) => Prose.Number(Figures.CeilingTo(bound, LastPlace(bound)), Digits);

    /// <summary>What one unit of the last digit that is printed is worth.</summary>
    private static double LastPlace(double bound) =>
        bound > AlmostZero ? Math.Pow(10, Math.Floor(Math.Log10(bound)) + 1 - Digits) : 1;
}

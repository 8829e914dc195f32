using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Convolution;

/// <summary>A step in MW, of which every outage of a firm unit takes a whole number.</summary>
internal sealed class CapacitySteps
{
    // A step divides a size if it leaves less than this over.
    private const double ToleranceMw = 1e-9;

    private readonly MidpointRounding mode;

    /// <summary>
    /// Uses the largest step that divides every size, if the units then take no more than <paramref name="maxSteps"/>
    /// in all. Otherwise it uses the finest step allowed, and rounds the sizes.
    /// </summary>
    public CapacitySteps(Grid grid, int maxSteps, Rounding rounding)
    {
        Component[] causes = [.. grid.Components.Where(cause => TakesFirmCapacity(grid, cause))];
        Units = [.. causes.Select(cause => cause.Unit).Distinct().OrderBy(unit => grid.Units[unit].CapacityMw)];
        FirmMw = grid.Units.Where(unit => unit.IsFirm).Sum(unit => unit.CapacityMw);

        double[] sizesMw = [.. causes.Select(cause => cause.LostMw).Distinct()];
        double finestStepMw = Units.Sum(unit => grid.Units[unit].CapacityMw) / maxSteps;
        double? commonStepMw = CommonStepMw(sizesMw, finestStepMw);
        IsExact = commonStepMw is not null;
        StepMw = commonStepMw ?? finestStepMw;
        mode = ModeOf(IsExact ? Rounding.Nearest : rounding);
    }

    public double StepMw { get; }

    /// <summary>The firm units that are ever out, from the smallest up.</summary>
    public int[] Units { get; }

    /// <summary>The firm capacity with nothing out.</summary>
    public double FirmMw { get; }

    /// <summary>Whether no size was rounded.</summary>
    public bool IsExact { get; }

    /// <summary>An amount, rounded to whole steps in the direction that was asked for.</summary>
    public double Rounded(double mw) => Math.Round(mw / StepMw, mode) * StepMw;

    /// <summary>The whole number of steps nearest to an amount.</summary>
    public int StepsIn(double mw) => (int)Math.Round(mw / StepMw);

    /// <summary>The fewest steps out at which a load is lost; 0 if it is lost with nothing out.</summary>
    public int FewestToLose(double loadMw)
    {
        double spareMw = FirmMw - loadMw + StateEvaluator.LossThresholdMw;
        return (int)Math.Clamp(Math.Floor(spareMw / StepMw) + 1, 0, int.MaxValue);
    }

    public double ShortfallMw(double loadMw, int stepsOut) => loadMw - FirmMw + stepsOut * StepMw;

    private static bool TakesFirmCapacity(Grid grid, Component cause)
    {
        bool isOfFirmUnit = cause.IsGeneration && grid.Units[cause.Unit].IsFirm;
        bool isEverDown = cause.Outage is not null || !cause.Schedule.IsEmpty;
        return isOfFirmUnit && isEverDown && cause.LostMw > 0;
    }

    private static MidpointRounding ModeOf(Rounding rounding) =>
        rounding switch
        {
            Rounding.Down => MidpointRounding.ToNegativeInfinity,
            Rounding.Up => MidpointRounding.ToPositiveInfinity,
            _ => MidpointRounding.ToEven,
        };

    /// <summary>The largest step that divides every size, or null if it would be finer than is allowed.</summary>
    private static double? CommonStepMw(double[] sizesMw, double finestStepMw)
    {
        double stepMw = sizesMw.FirstOrDefault(1);
        foreach (double sizeMw in sizesMw)
        {
            double divisorMw = CommonDivisor(stepMw, sizeMw, negligible: finestStepMw / 2);

            // A divisor that comes from remainders is not exact, so the step is taken as a whole fraction of the size.
            stepMw = sizeMw / Math.Max(1, Math.Round(sizeMw / divisorMw));
        }

        bool dividesAll = sizesMw.All(sizeMw => Remainder(sizeMw, stepMw) < ToleranceMw);
        return stepMw >= finestStepMw && dividesAll ? stepMw : null;
    }

    /// <summary>Euclid's algorithm, stopped once the remainder is negligible.</summary>
    private static double CommonDivisor(double a, double b, double negligible)
    {
        while (b > negligible)
        {
            double remainder = Remainder(a, b);
            a = b;
            b = remainder;
        }
        return a;
    }

    /// <summary>How far a number is from the nearest multiple of a divisor.</summary>
    private static double Remainder(double number, double divisor) => Math.Abs(Math.IEEERemainder(number, divisor));
}

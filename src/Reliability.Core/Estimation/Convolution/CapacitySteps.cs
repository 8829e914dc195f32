using Reliability.Core.Dispatch;
using Reliability.Core.Model;

namespace Reliability.Core.Estimation.Convolution;

internal enum Rounding
{
    Down,
    Nearest,
    Up,
}

/// <summary>A step in MW, of which every outage of a firm unit takes a whole number.</summary>
internal sealed class CapacitySteps
{
    private readonly MidpointRounding mode;

    /// <summary>Uses the largest step that divides every size, if it takes no more than <paramref name="maxSteps"/> in all; else rounds.</summary>
    public CapacitySteps(Grid grid, int maxSteps, Rounding rounding)
    {
        Component[] causes =
        [
            .. grid.Components.Where(cause =>
                cause is { IsGeneration: true, LostMw: > 0 } and ({ Outage: not null } or { Schedule.IsEmpty: false })
                && grid.Units[cause.Unit].IsFirm
            ),
        ];
        Units = [.. causes.Select(cause => cause.Unit).Distinct().OrderBy(unit => grid.Units[unit].CapacityMw)];
        FirmMw = grid.Units.Where(unit => unit.IsFirm).Sum(unit => unit.CapacityMw);
        double finest = Units.Sum(unit => grid.Units[unit].CapacityMw) / maxSteps;
        double? common = CommonStep([.. causes.Select(cause => cause.LostMw).Distinct()], finest);
        (IsExact, StepMw) = (common is not null, common ?? finest);
        mode =
            IsExact || rounding == Rounding.Nearest ? MidpointRounding.ToEven
            : rounding == Rounding.Down ? MidpointRounding.ToNegativeInfinity
            : MidpointRounding.ToPositiveInfinity;
    }

    public double StepMw { get; }

    /// <summary>The firm units that are ever out, from the smallest up.</summary>
    public int[] Units { get; }

    /// <summary>The firm capacity with nothing out.</summary>
    public double FirmMw { get; }

    /// <summary>Whether no size was rounded.</summary>
    public bool IsExact { get; }

    public double Rounded(double mw) => Math.Round(mw / StepMw, mode) * StepMw;

    /// <summary>The whole number of steps nearest to an amount.</summary>
    public int Count(double mw) => (int)Math.Round(mw / StepMw);

    /// <summary>The fewest steps out at which a load is lost; 0 if it is lost with nothing out.</summary>
    public int FewestToLose(double loadMw) =>
        (int)Math.Clamp(Math.Floor((FirmMw - loadMw + StateEvaluator.LossThresholdMw) / StepMw) + 1, 0, int.MaxValue);

    public double ShortfallMw(double loadMw, int stepsOut) => loadMw - FirmMw + stepsOut * StepMw;

    /// <summary>Euclid's algorithm, stopped at the finest step allowed and then checked.</summary>
    private static double? CommonStep(double[] sizes, double finest)
    {
        double step = sizes.FirstOrDefault(1);
        foreach (double size in sizes)
        {
            for (double other = size; other > finest / 2; )
                (step, other) = (other, Math.Abs(Math.IEEERemainder(step, other)));
            step = size / Math.Max(1, Math.Round(size / step));
        }
        return step >= finest && Array.TrueForAll(sizes, size => Math.Abs(Math.IEEERemainder(size, step)) < 1e-9)
            ? step
            : null;
    }
}

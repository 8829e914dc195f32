using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The duals at a bus: the shed that one unit more of something would cost or save, all in per unit.</summary>
/// <param name="Demand">What active and reactive demand cost.</param>
/// <param name="MinVoltage">What lowering this limit would save.</param>
/// <param name="MaxVoltage">What raising this one would.</param>
internal readonly record struct BusDuals(Complex Demand, double MinVoltage, double MaxVoltage);

/// <summary>The least shed of the live buses of a case, in per unit. A program writes into it.</summary>
internal sealed class AcOptimum(AcGrid ac)
{
    /// <summary>What each unit of power costs that no equipment gives or takes. No remedy by shedding load costs as much.</summary>
    public const double Penalty = 1000;

    /// <summary>A solution keeps every balance to within this. A case that lacks more at some bus has none.</summary>
    public const double Tolerance = 1e-6;

    public double[] Shed { get; } = new double[ac.Buses.Length];

    /// <summary>By how much each bus's balance cannot be kept within the limits.</summary>
    public double[] Lack { get; } = new double[ac.Buses.Length];

    public BusDuals[] Duals { get; } = new BusDuals[ac.Buses.Length];

    /// <summary>As <see cref="Prices.Lines"/>, for every line.</summary>
    public double[] RatingDuals { get; } = new double[ac.Grid.Lines.Length];

    /// <summary>Notes the value of a control, if it is one that costs.</summary>
    public void Take(in Control control, double value)
    {
        if (control.Kind == ControlKind.Lack)
            Lack[control.Bus] += value;
        else if (control.Kind == ControlKind.Shed && value > Tolerance / 100)
            Shed[control.Bus] = value;
    }

    public void Clear()
    {
        Array.Clear(Shed);
        Array.Clear(Lack);
        Array.Clear(Duals);
        Array.Clear(RatingDuals);
    }
}

/// <summary>A way to find the least shed of an <see cref="AcCase"/>. It depends on nothing but that case.</summary>
internal interface IAcProgram
{
    /// <summary>Returns its counted work. If it finds no optimum at all, it leaves a lack where it came least near to one.</summary>
    long Solve(AcOptimum optimum);
}

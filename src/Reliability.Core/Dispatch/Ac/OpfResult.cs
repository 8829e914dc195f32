using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The duals at a bus: the shed that one unit more of something would cost or save, all in per unit.</summary>
/// <param name="Demand">What active and reactive demand cost.</param>
/// <param name="MinVoltage">What lowering the lower limit of the voltage would save.</param>
/// <param name="MaxVoltage">What raising its upper limit would save.</param>
internal readonly record struct BusDuals(Complex Demand, double MinVoltage, double MaxVoltage);

/// <summary>The least shed of a case's live buses, in per unit. An <see cref="IOpfSolver"/> writes into it.</summary>
internal sealed class OpfResult(AcGrid acGrid)
{
    /// <summary>
    /// The cost of each unit of power that no equipment gives or takes. No remedy by shedding load costs as much.
    /// </summary>
    public const double ImbalancePenalty = 1000;

    /// <summary>A solution keeps every balance to within this. A case with a larger imbalance has none.</summary>
    public const double BalanceTolerance = 1e-6;

    private const double LeastShed = BalanceTolerance / 100;

    public double[] Shed { get; } = new double[acGrid.Buses.Length];

    /// <summary>By how much each bus's balance cannot be kept within the limits.</summary>
    public double[] Imbalances { get; } = new double[acGrid.Buses.Length];

    public BusDuals[] Duals { get; } = new BusDuals[acGrid.Buses.Length];

    /// <summary>For every line, the shed that one unit more of its rating would save.</summary>
    public double[] RatingDuals { get; } = new double[acGrid.Grid.Lines.Length];

    /// <summary>The bus with the largest imbalance, or null if every balance is kept.</summary>
    public int? MostUnbalancedBus()
    {
        double largest = Imbalances.Max();
        return largest <= BalanceTolerance ? null : Array.IndexOf(Imbalances, largest);
    }

    /// <summary>Notes the value of an injection, if it is a shed or an imbalance.</summary>
    public void Record(in Injection injection, double value)
    {
        if (injection.Kind == InjectionKind.Imbalance)
            Imbalances[injection.Bus] += value;
        else if (injection.Kind == InjectionKind.Shed && value > LeastShed)
            Shed[injection.Bus] = value;
    }

    /// <summary>Notes that the solver came to no optimum, and the bus at which it was furthest from one.</summary>
    public void RecordFailure(int worstBus) => Imbalances[worstBus] = double.PositiveInfinity;

    public void Clear()
    {
        Array.Clear(Shed);
        Array.Clear(Imbalances);
        Array.Clear(Duals);
        Array.Clear(RatingDuals);
    }
}

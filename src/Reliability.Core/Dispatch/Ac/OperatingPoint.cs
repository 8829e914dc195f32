namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// How the intact system is run at one level of load, in per unit. The power flows of other cases start from it.
/// </summary>
/// <remarks>
/// Where no load is shed, an interior point method ends in the middle of the dispatches that serve it, with room at
/// every limit.
/// </remarks>
internal sealed class OperatingPoint
{
    // For a bus whose units give nothing in the intact case, but may in another hour.
    private const double DefaultOutputShare = 0.5;

    public OperatingPoint(AcGrid acGrid, AcCase intact)
    {
        InteriorPointOpf opf = new(acGrid, intact);
        opf.Solve(new OpfResult(acGrid));
        OpfIterate optimum = opf.Iterate;

        Magnitudes = optimum.Flows.Magnitudes;
        Angles = optimum.Flows.Angles;
        Losses = optimum.Flows.Outflows.Where((_, bus) => intact.IsLive(bus)).Sum(outflow => outflow.Real);
        OutputShares = [.. Enumerable.Repeat(DefaultOutputShare, acGrid.Buses.Length)];
        for (int index = 0; index < optimum.Injections.Length; index++)
        {
            Injection injection = optimum.Injections[index];
            double amount = optimum.Amounts[index].Value;
            if (injection.Kind == InjectionKind.Supply)
                OutputShares[injection.Bus] = amount / injection.Most;
            else if (injection.IsLink)
                TransferOfLink[injection.LinkIndex] = amount;
        }
    }

    /// <summary>The magnitude of each bus's voltage.</summary>
    public double[] Magnitudes { get; }

    /// <summary>The angle of each bus's voltage, in radians.</summary>
    public double[] Angles { get; }

    /// <summary>Each bus's active output as a share of its supply.</summary>
    public double[] OutputShares { get; }

    public Dictionary<int, double> TransferOfLink { get; } = [];

    /// <summary>The active power that all the lines and shunts take.</summary>
    public double Losses { get; }
}

namespace Reliability.Core.Dispatch.Ac;

/// <summary>How the whole system is run at one level of load: a start for the power flows of other states. In per unit.</summary>
/// <remarks>Where no load is shed, an interior point method ends in the middle of the dispatches that serve it, with room at every limit.</remarks>
internal sealed class OperatingPoint
{
    public OperatingPoint(AcGrid ac, AcCase state)
    {
        InteriorPoint program = new(ac, state);
        AcOptimum optimum = new(ac);
        program.Solve(optimum);
        OpfIterate point = program.Point;
        (Magnitudes, Angles, Shares) = (point.Flows.Magnitudes, point.Flows.Angles, [.. ac.Buses.Select(_ => 0.5)]);
        Losses = point.Flows.Outflows.Where((_, bus) => state.IsLive(bus)).Sum(outflow => outflow.Real);
        for (int k = 0; k < point.Controls.Length; k++)
        {
            (Control control, double value) = (point.Controls[k], point.Values[k].Value);
            if (control.Kind == ControlKind.Supply)
                Shares[control.Bus] = value / control.Most;
            else if (control.Kind == ControlKind.Link)
                Transfers[control.Link] = value;
        }
    }

    public double[] Magnitudes { get; }

    public double[] Angles { get; }

    /// <summary>Each bus's output as a share of its supply.</summary>
    public double[] Shares { get; }

    /// <summary>By link.</summary>
    public Dictionary<int, double> Transfers { get; } = [];

    public double Losses { get; }
}

using System.Numerics;
using System.Runtime.CompilerServices;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>
/// One terminal's part of the second derivatives of the Lagrangian. They are by the angle across the line, and by the
/// magnitudes of the near and the far voltage.
/// </summary>
internal struct TerminalCurvature
{
    public double AngleAngle;
    public double AngleNear;
    public double AngleFar;
    public double NearNear;
    public double NearFar;
    public double FarFar;

    /// <summary>The curvature that a rating has even where the flow is linear in the voltages.</summary>
    /// <param name="flow">The flow at the terminal.</param>
    /// <param name="outward">The gradient of the loading |S / rating|^2 by the power S.</param>
    /// <param name="bend">The curvature of the rating's circle, which is the same in every direction of S.</param>
    /// <param name="stiffness">The curvature of the barrier, which acts only outward.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static TerminalCurvature OfRating(in TerminalFlow flow, Complex outward, double bend, double stiffness)
    {
        (_, Complex byAngle, Complex byNear, Complex byFar) = flow;
        double loadingByAngle = outward.Dot(byAngle);
        double loadingByNear = outward.Dot(byNear);
        double loadingByFar = outward.Dot(byFar);
        return new()
        {
            AngleAngle = bend * byAngle.Dot(byAngle) + stiffness * loadingByAngle * loadingByAngle,
            AngleNear = bend * byAngle.Dot(byNear) + stiffness * loadingByAngle * loadingByNear,
            AngleFar = bend * byAngle.Dot(byFar) + stiffness * loadingByAngle * loadingByFar,
            NearNear = bend * byNear.Dot(byNear) + stiffness * loadingByNear * loadingByNear,
            NearFar = bend * byNear.Dot(byFar) + stiffness * loadingByNear * loadingByFar,
            FarFar = bend * byFar.Dot(byFar) + stiffness * loadingByFar * loadingByFar,
        };
    }

    /// <summary>Adds the curvature of the flow itself, at the price of the power that enters the terminal.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddFlow(in Terminal end, in TerminalFlow flow, Complex price, double nearVoltage, double farVoltage)
    {
        // The cost of the part of the power that goes with the product of the two voltages, and its slope by the angle.
        double mutualCost = -price.Dot(flow.ByAngle.TimesJ());
        double costByAngle = price.Dot(flow.ByAngle);
        double perNear = 1 / nearVoltage;
        double perFar = 1 / farVoltage;

        AngleAngle -= mutualCost;
        AngleNear += costByAngle * perNear;
        AngleFar += costByAngle * perFar;
        NearNear += 2 * price.Dot(Complex.Conjugate(end.SelfAdmittance));
        NearFar += mutualCost * perNear * perFar;
    }

    /// <summary>Adds springs across the line, and one that holds the near voltage.</summary>
    /// <param name="end">The terminal.</param>
    /// <param name="price">The price of the power that enters it.</param>
    /// <param name="damping">The curvature to add, as a share of the most that the flow could take away.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddDamping(in Terminal end, Complex price, double damping)
    {
        double atNearBus = damping * price.OneNorm();
        double acrossLine = atNearBus * end.MutualAdmittance.OneNorm();

        AngleAngle += acrossLine;
        NearNear = NearNear + acrossLine + atNearBus;
        NearFar -= acrossLine;
        FarFar += acrossLine;
    }
}

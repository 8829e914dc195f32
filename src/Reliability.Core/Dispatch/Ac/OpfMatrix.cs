using System.Numerics;
using Reliability.Core.Numerics;
using static Reliability.Core.Dispatch.Ac.BusUnknowns;
using Quad = System.Runtime.Intrinsics.Vector256<double>;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>The matrix of Newton's equations for the optimality conditions at an <see cref="OpfIterate"/>.</summary>
/// <remarks>
/// The slacks, the injections and the multipliers of all inequalities are eliminated. That leaves the four
/// <see cref="BusUnknowns"/> of each bus, in the pattern of the network.
/// </remarks>
internal sealed class OpfMatrix(AcGrid acGrid, AcCase acCase, OpfIterate iterate)
{
    // Where the program is convex, the matrix has one negative eigenvalue for each balance and no more.
    private const int BalancesPerBus = 2;

    // A binding rating may be no stiffer than this. Any more would swamp the digits of the tiles that it is added to.
    private const double MostStiffness = 1e7;

    private readonly TiledMatrix<Tile4x4, Quad> matrix = new(acGrid.Pattern);
    private readonly double[] softenings = new double[acGrid.Terminals.Length];
    private readonly LogBarrier barrier = iterate.Barrier;
    private readonly AcFlows flows = iterate.Flows;
    private double addedStiffness;

    /// <summary>Builds and factors the matrix. Neither argument changes where the steps end.</summary>
    /// <param name="damping">Adds curvature across each line, as a share of the most its flow could take away.</param>
    /// <param name="restraint">Adds this much to the curvature of every voltage and injection.</param>
    /// <returns>
    /// False if the signs of the pivots show that the program curves down along some way that the balances allow.
    /// </returns>
    public bool Factor(double damping, double restraint)
    {
        addedStiffness = restraint;
        matrix.Clear();
        for (int bus = 0; bus < acGrid.Buses.Length; bus++)
            SetBus(bus);
        foreach (int bus in acCase.ReferenceBuses)
            matrix[bus][Angle] += QuadOf(angle: 1, voltage: 0, power: 0);
        for (int terminal = 0; terminal < acGrid.Terminals.Length; terminal++)
        {
            if (acCase.IsTerminalLive(terminal))
                AddTerminal(terminal, damping);
        }
        for (int index = 0; index < iterate.Injections.Length; index++)
            AddInjection(iterate.Injections[index], 1 / Stiffness(iterate.Amounts[index]));

        matrix.Factor();
        return IsConvex();
    }

    /// <summary>After <see cref="Factor"/>: replaces each bus's right-hand side with its steps.</summary>
    public void Solve(Quad[] unknowns) => matrix.Solve(unknowns);

    /// <summary>The curvature that its bounds and the restraint give a variable.</summary>
    public double Stiffness(in BoundedVariable variable)
    {
        double ofUpperBound = variable.HasUpperBound ? barrier[variable.UpperBound].Stiffness : 0;
        return addedStiffness + barrier[variable.LowerBound].Stiffness + ofUpperBound;
    }

    /// <summary>The share of a rating's stiffness that the matrix holds, so that it is not too stiff.</summary>
    public double Softening(int terminal) => softenings[terminal];

    /// <summary>Starts a bus's diagonal tile with its shunt and the limits of its voltage.</summary>
    private void SetBus(int bus)
    {
        ref Tile4x4 tile = ref matrix[bus];
        if (!acCase.IsLive(bus))
        {
            tile = Tile4x4.Identity;
            return;
        }
        Complex shuntSlope = flows.ShuntSlopes[bus];
        Complex shuntCurvature = 2 * acGrid.Buses[bus].ShuntPower;
        double curvature = Stiffness(iterate.Voltages[bus]) + shuntCurvature.Dot(iterate.Prices[bus]);
        tile[Voltage] = QuadOf(0, curvature, shuntSlope);
        tile[ActivePrice] = QuadOf(0, shuntSlope.Real, 0);
        tile[ReactivePrice] = QuadOf(0, shuntSlope.Imaginary, 0);
    }

    private void AddTerminal(int terminal, double damping)
    {
        ref readonly Terminal end = ref acGrid.Terminals[terminal];
        ref readonly TerminalFlow flow = ref flows.AtTerminals[terminal];
        Complex price = iterate.Prices[end.NearBus];
        TerminalCurvature curvature = default;
        if (iterate.HasRatingAt(terminal))
        {
            Inequality rating = iterate.RatingAt(terminal);
            Complex outward = iterate.LoadingGradient(terminal);
            double fullStiffness = rating.Stiffness * outward.SquaredMagnitude() * flow.ByAngle.OneNorm();
            softenings[terminal] = 1 / (1 + fullStiffness / (MostStiffness * (1 + rating.Dual)));

            double bend = 2 * rating.Dual / end.SquaredRating;
            curvature = TerminalCurvature.OfRating(flow, outward, bend, rating.Stiffness * softenings[terminal]);
            price += outward * rating.Dual;
        }
        curvature.AddFlow(end, flow, price, flows.Magnitudes[end.NearBus], flows.Magnitudes[end.FarBus]);
        if (damping > 0)
            curvature.AddDamping(end, price, damping);
        AddTerminalTiles(terminal, curvature);
    }

    /// <summary>
    /// Adds a terminal's curvature, and the slopes of its flow, to the four tiles of its two buses. The flow enters the
    /// balances of the near bus only. The far angle counts against the angle across the line, hence the signs.
    /// </summary>
    private void AddTerminalTiles(int terminal, in TerminalCurvature curvature)
    {
        ref readonly Terminal end = ref acGrid.Terminals[terminal];
        (_, Complex byAngle, Complex byNear, Complex byFar) = flows.AtTerminals[terminal];

        ref Tile4x4 nearByNear = ref matrix[end.NearBus];
        nearByNear[Angle] += QuadOf(curvature.AngleAngle, curvature.AngleNear, byAngle);
        nearByNear[Voltage] += QuadOf(curvature.AngleNear, curvature.NearNear, byNear);
        nearByNear[ActivePrice] += QuadOf(byAngle.Real, byNear.Real, 0);
        nearByNear[ReactivePrice] += QuadOf(byAngle.Imaginary, byNear.Imaginary, 0);

        ref Tile4x4 farByFar = ref matrix[end.FarBus];
        farByFar[Angle] += QuadOf(curvature.AngleAngle, -curvature.AngleFar, 0);
        farByFar[Voltage] += QuadOf(-curvature.AngleFar, curvature.FarFar, 0);

        ref Tile4x4 nearByFar = ref matrix[end.Slot];
        nearByFar[Angle] -= QuadOf(curvature.AngleAngle, curvature.AngleNear, byAngle);
        nearByFar[Voltage] += QuadOf(curvature.AngleFar, curvature.NearFar, byFar);

        ref Tile4x4 farByNear = ref matrix[acGrid.Terminals[Terminal.OppositeOf(terminal)].Slot];
        farByNear[Angle] += QuadOf(-curvature.AngleAngle, curvature.AngleFar, 0);
        farByNear[Voltage] += QuadOf(-curvature.AngleNear, curvature.NearFar, 0);
        farByNear[ActivePrice] += QuadOf(-byAngle.Real, byFar.Real, 0);
        farByNear[ReactivePrice] += QuadOf(-byAngle.Imaginary, byFar.Imaginary, 0);
    }

    /// <param name="injection">What to add.</param>
    /// <param name="response">By how much it rises for each unit more that it is worth.</param>
    private void AddInjection(in Injection injection, double response)
    {
        Complex direction = injection.Direction;
        ref Tile4x4 tile = ref matrix[injection.Bus];
        tile[ActivePrice] += QuadOf(direction) * (-response * direction.Real);
        tile[ReactivePrice] += QuadOf(direction) * (-response * direction.Imaginary);
        if (!injection.IsLink)
            return;
        matrix[injection.SourceBus][ActivePrice] -= QuadOf(response);
        matrix[acGrid.Pattern.Slot(injection.Bus, injection.SourceBus)][ActivePrice] += QuadOf(response);
        matrix[acGrid.Pattern.Slot(injection.SourceBus, injection.Bus)][ActivePrice] += QuadOf(response);
    }

    private bool IsConvex()
    {
        int surplusNegatives = 0;
        for (int bus = 0; bus < acGrid.Buses.Length; bus++)
        {
            if (acCase.IsLive(bus))
                surplusNegatives += matrix.Pivots[bus].NegativeEigenvalues() - BalancesPerBus;
        }
        return surplusNegatives <= 0;
    }
}

using Reliability.Core.Numerics;

namespace Reliability.Core.Model;

/// <summary>The linear program that finds the most a plant's running units can give within its emission caps.</summary>
/// <remarks>It has a variable for each straight piece of each running unit's curves, and a row for each cap.</remarks>
/// <param name="members">The plant's units.</param>
/// <param name="caps">Its caps.</param>
internal sealed class PlantProgram(Generator[] members, EmissionCap[] caps)
{
    // No row's value is ever negative, so this lower bound never binds.
    private const double NoLowerBound = -1;

    // By cap, and then by member.
    private readonly EmissionCurve[][] curves = [.. caps.Select(cap => CurvesOf(members, cap.Pollutant))];

    /// <summary>A range of one unit's output in which all its curves are straight.</summary>
    private readonly record struct Piece(int Member, double FromMw, double ToMw);

    /// <summary>Whether a unit emits a capped pollutant even at no output.</summary>
    public bool EmitsWhenIdle(int member) => curves.Any(ofCap => ofCap[member].IdlePerHour > 0);

    /// <summary>The best output of some members, or null if they break a cap even at no output.</summary>
    public PlantOutput? Maximise(int[] running, double[] availableMw)
    {
        Piece[] pieces = [.. running.SelectMany(member => PiecesOf(member, availableMw[member]))];
        int variables = Lanes.Padded(pieces.Length);
        DualSimplex simplex = new(variables, caps.Length);

        // The simplex minimises, so each MW costs -1.
        Lanes costs = new(variables);
        foreach ((int variable, Piece piece) in pieces.Index())
        {
            simplex.Upper[variable] = piece.ToMw - piece.FromMw;
            costs[variable] = -1;
        }

        double[] rowScales = new double[caps.Length];
        for (int cap = 0; cap < caps.Length; cap++)
        {
            EmissionCurve[] curveOf = curves[cap];
            double roomPerHour = caps[cap].PerHour - running.Sum(member => curveOf[member].IdlePerHour);
            if (roomPerHour < 0)
                return null;

            double[] slopes = [.. pieces.Select(piece => curveOf[piece.Member].Slope(piece.FromMw, piece.ToMw))];
            rowScales[cap] = RowScale(slopes);
            AddRow(simplex, slopes, roomPerHour, rowScales[cap]);
        }

        simplex.Minimise(costs);
        if (simplex.Solve() != SimplexOutcome.Optimal)
            throw new InvalidOperationException(
                $"The output of plant {caps[0].Plant} within its caps could not be found."
            );

        double outputMw = simplex.Values.Slice(0, variables).Sum();
        double[] mwPerCap = [.. rowScales.Select((scale, cap) => -simplex.ReducedCost(variables + cap) * scale)];
        return new PlantOutput(outputMw, mwPerCap);
    }

    private IEnumerable<Piece> PiecesOf(int member, double availableMw)
    {
        IEnumerable<double> pointsMw = members[member].Emissions.Select(point => point.Mw);
        IEnumerable<double> bendsMw = pointsMw.Where(mw => mw > 0 && mw < availableMw).Distinct().Order();
        double[] endsMw = [0, .. bendsMw, availableMw];
        return endsMw.Zip(endsMw[1..], (fromMw, toMw) => new Piece(member, fromMw, toMw));
    }

    private static EmissionCurve[] CurvesOf(Generator[] units, string pollutant) =>
        [.. units.Select(unit => new EmissionCurve(unit, pollutant))];

    /// <summary>Pollutants are measured in any unit, so each row is scaled to about MW.</summary>
    private static double RowScale(double[] slopes)
    {
        double steepest = slopes.DefaultIfEmpty().Max();
        return steepest > 0 ? 1 / steepest : 1;
    }

    private static void AddRow(DualSimplex simplex, double[] slopes, double roomPerHour, double scale)
    {
        Lanes row = simplex.NewRow();
        for (int variable = 0; variable < slopes.Length; variable++)
            row[variable] = slopes[variable] * scale;
        simplex.AddRow(0, NoLowerBound, roomPerHour * scale);
    }
}

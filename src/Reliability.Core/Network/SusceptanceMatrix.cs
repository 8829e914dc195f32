using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Network;

/// <summary>The matrix that turns the angles of the buses, in radians, into their injections, in MW.</summary>
internal static class SusceptanceMatrix
{
    /// <summary>Its factors for the intact network, with the angle of one bus in each island held at 0.</summary>
    public static SparseLdl Factorise(Grid grid, Islands islands)
    {
        bool[] isReference = ChooseReferenceBuses(grid, islands);
        double[] diagonal = new double[grid.Buses.Length];
        Dictionary<int, double>[] offDiagonal = [.. grid.Buses.Select(_ => new Dictionary<int, double>())];
        foreach (Line line in grid.Lines)
        {
            diagonal[line.From] += line.MwPerRadian;
            diagonal[line.To] += line.MwPerRadian;
            if (isReference[line.From] || isReference[line.To])
                continue;

            double entry = offDiagonal[line.From].GetValueOrDefault(line.To) - line.MwPerRadian;
            offDiagonal[line.From][line.To] = entry;
            offDiagonal[line.To][line.From] = entry;
        }
        return new(diagonal, offDiagonal, isReference);
    }

    /// <summary>Marks the bus with the most lines in each island.</summary>
    private static bool[] ChooseReferenceBuses(Grid grid, Islands islands)
    {
        bool[] isReference = new bool[grid.Buses.Length];
        IEnumerable<int> buses = Enumerable.Range(0, grid.Buses.Length);
        foreach (IGrouping<int, int> island in buses.GroupBy(bus => islands.Of[bus]))
            isReference[island.MaxBy(islands.CountLinesAt)] = true;
        return isReference;
    }
}

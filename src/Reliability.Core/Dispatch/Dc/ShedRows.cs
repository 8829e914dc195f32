using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The rows of a <see cref="LeastShed"/>: each link's balance, each island's, and the lines that were found overloaded.</summary>
/// <remarks>They are kept, with their basis, until a line switches: the next hour or state mostly has the same optimal ones.</remarks>
internal sealed class ShedRows(
    Grid grid,
    DualSimplex simplex,
    Topology topology,
    IslandSums islands,
    DispatchFlows flows,
    Lanes limitsMw
)
{
    private const int RowsPerPass = 4;

    private readonly DispatchLayout layout = grid.Layout;
    private readonly int[] shedsByPeak =
    [
        .. Enumerable
            .Range(0, grid.LoadBuses.Length)
            .OrderByDescending(i => grid.Layout.LoadShares[i])
            .Select(i => grid.Layout.FirstShed + i),
    ];
    private readonly List<int> balancedIslands = [],
        limitedLines = [],
        lineVariables = [];
    private readonly List<(double Loading, int Line)> overloads = [];
    private long topologyVersion = -1;

    /// <summary>Forgets the rows unless they are those of the present network, and of the islands that have choices.</summary>
    /// <returns>If true, every solution since they were started was for the same ones.</returns>
    public bool KeepIfCurrent()
    {
        int rows = 0;
        for (int island = 0; island < islands.Count; island++)
        {
            if (islands[island].HasChoices && (rows == balancedIslands.Count || balancedIslands[rows++] != island))
                Forget();
        }
        if (rows < balancedIslands.Count)
            Forget();
        return topologyVersion == topology.Version;
    }

    public void Forget() => topologyVersion = -1;

    /// <summary>The lines whose ratings hold back the latest objective, and by how much for each MW.</summary>
    public IEnumerable<(int Line, double Price)> LinePrices() =>
        limitedLines
            .Zip(lineVariables, (line, variable) => (Line: line, Price: Math.Abs(simplex.ReducedCost(variable))))
            .Where(line => line.Price > DualSimplex.Negligible);

    /// <summary>Gives the rows at hand their values at the simplex's new point, whose flows must be known.</summary>
    public void Revalue()
    {
        int row = 0;
        for (int j = layout.FirstLink; j < layout.FirstResource; j += 2)
            simplex.SetRow(row++, simplex.Values[j] + simplex.Values[j + 1], 0, 0);
        foreach (int island in balancedIslands)
            simplex.SetRow(row++, islands.ExcessMw(island, simplex.Values), 0, 0);
        foreach (int line in limitedLines)
            simplex.SetRow(row++, flows.Mw[line], -grid.Lines[line].RatingMw, grid.Lines[line].RatingMw);
    }

    /// <summary>Starts anew, from a point that balances. False if there are too many rows.</summary>
    public bool Start()
    {
        Forget();
        simplex.Clear();
        balancedIslands.Clear();
        limitedLines.Clear();
        lineVariables.Clear();
        for (int j = layout.FirstLink; j < layout.FirstResource; j += 2)
        {
            Lanes row = simplex.NewRow();
            row.Clear();
            row[j] = row[j + 1] = 1;
            simplex.AddRow(0, 0, 0);
        }

        for (int island = 0; island < islands.Count; island++)
        {
            if (!islands[island].HasChoices)
                continue;
            if (simplex.IsFull)
                return false;
            simplex.NewRow().Set(islands.Mask(island));
            simplex.AddRow(0, 0, 0);

            // Where supply is short, shed is what balances the island. Saying so keeps the guess as the starting point.
            if (islands[island].IsShort)
                simplex.Pivot(grid.Links.Length + balancedIslands.Count, LargeLoadIn(island));
            balancedIslands.Add(island);
        }
        topologyVersion = topology.Version;
        return LimitOverloads() is not null;
    }

    /// <summary>Adds a row for each of the worst overloads, and returns how many. Null if that cannot be done, or if a line with a row is overloaded.</summary>
    public int? LimitOverloads()
    {
        flows.Follow(simplex.Values);
        overloads.Clear();
        for (int line = -1; (line = limitsMw.NextExcess(flows.Mw, line + 1)) >= 0; )
        {
            if (!limitedLines.Contains(line))
                overloads.Add((-Math.Abs(flows.Mw[line]) / limitsMw[line], line));
            else if (!(Math.Abs(flows.Mw[line]) < limitsMw[line] + LeastShed.ToleranceMw))
                return null;
        }
        if (overloads.Count > RowsPerPass)
            overloads.Sort();
        int count = Math.Min(RowsPerPass, overloads.Count);
        for (int i = 0; i < count; i++)
        {
            int line = overloads[i].Line;
            if (simplex.IsFull || !double.IsFinite(flows.Mw[line]))
                return null;
            topology.WriteRow(line, simplex.NewRow());
            simplex.AddRow(flows.Mw[line], -grid.Lines[line].RatingMw, grid.Lines[line].RatingMw);
            limitedLines.Add(line);
            lineVariables.Add(simplex.Variables - 1);
        }
        return count;
    }

    private int LargeLoadIn(int island)
    {
        int next = 0;
        while (simplex.Upper[shedsByPeak[next]] * islands.Mask(island)[shedsByPeak[next]] == 0)
            next++;
        return shedsByPeak[next];
    }
}

using Reliability.Core.Model;
using Reliability.Core.Network;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// The rows of a <see cref="LeastShed"/>, in this order: each link's balance, each island's, and the lines that were
/// found overloaded.
/// </summary>
/// <remarks>
/// They are kept, with their basis, until a line switches: the next hour or state mostly has the same optimal ones.
/// </remarks>
internal sealed class ShedRows(
    Grid grid,
    DualSimplex simplex,
    Topology topology,
    IslandSums islands,
    DispatchFlows flows,
    Lanes limitsMw
)
{
    private const int MostNewRowsAtOnce = 4;
    private const long NoVersion = -1;

    private readonly DispatchLayout layout = grid.Layout;
    private readonly int[] shedsOfLargestLoadsFirst = OrderShedsByPeakLoad(grid);

    // The islands and the lines that have rows, and the variable that each such line's row defines.
    private readonly List<int> balancedIslands = [];
    private readonly List<int> limitedLines = [];
    private readonly List<int> lineVariables = [];
    private long topologyVersion = NoVersion;

    // The loading is negated, so that the worst overload sorts first.
    private readonly List<(double NegatedLoading, int Line)> overloads = [];

    /// <summary>
    /// Forgets the rows unless they are those of the present network, and of the islands that have choices.
    /// </summary>
    /// <returns>If true, every solution since the rows were started was for the same network and islands.</returns>
    public bool KeepIfCurrent()
    {
        if (!BalancesJustTheIslandsWithChoices())
            Forget();
        return topologyVersion == topology.Version;
    }

    public void Forget() => topologyVersion = NoVersion;

    /// <summary>Starts anew, from a point that balances. False if there are too many rows.</summary>
    public bool TryStart()
    {
        Forget();
        simplex.Clear();
        balancedIslands.Clear();
        limitedLines.Clear();
        lineVariables.Clear();

        for (int fromEnd = layout.FirstLink; fromEnd < layout.FirstResource; fromEnd += 2)
            AddBalanceOfLink(fromEnd);
        for (int island = 0; island < islands.Count; island++)
        {
            if (!islands[island].HasChoices)
                continue;
            if (simplex.IsFull)
                return false;
            AddBalanceOfIsland(island);
        }
        topologyVersion = topology.Version;
        return TryLimitOverloads(out _);
    }

    /// <summary>Gives the rows at hand their values at the simplex's new point, whose flows must be known.</summary>
    public void Revalue()
    {
        int row = 0;
        for (int fromEnd = layout.FirstLink; fromEnd < layout.FirstResource; fromEnd += 2)
            simplex.SetRow(row++, simplex.Values[fromEnd] + simplex.Values[fromEnd + 1], lower: 0, upper: 0);
        foreach (int island in balancedIslands)
            simplex.SetRow(row++, islands.ExcessMw(island, simplex.Values), lower: 0, upper: 0);
        foreach (int line in limitedLines)
        {
            double ratingMw = grid.Lines[line].RatingMw;
            simplex.SetRow(row++, flows.Mw[line], -ratingMw, ratingMw);
        }
    }

    /// <summary>
    /// Adds a row for each of the worst overloads at the simplex's point. False if that cannot be done, or if a line
    /// that already has a row is overloaded.
    /// </summary>
    public bool TryLimitOverloads(out int addedRows)
    {
        addedRows = 0;
        flows.Follow(simplex.Values);
        if (!TryFindOverloads())
            return false;
        if (overloads.Count > MostNewRowsAtOnce)
            overloads.Sort();

        int wantedRows = Math.Min(MostNewRowsAtOnce, overloads.Count);
        while (addedRows < wantedRows)
        {
            int line = overloads[addedRows].Line;
            if (simplex.IsFull || !double.IsFinite(flows.Mw[line]))
                return false;
            AddLimitOfLine(line);
            addedRows++;
        }
        return true;
    }

    /// <summary>The lines whose ratings hold back the latest objective, and by how much for each MW.</summary>
    public IEnumerable<(int Line, double Price)> LinePrices()
    {
        for (int i = 0; i < limitedLines.Count; i++)
        {
            double price = Math.Abs(simplex.ReducedCost(lineVariables[i]));
            if (price > DualSimplex.Negligible)
                yield return (limitedLines[i], price);
        }
    }

    private static int[] OrderShedsByPeakLoad(Grid grid)
    {
        IEnumerable<int> places = Enumerable.Range(0, grid.LoadBuses.Length);
        IEnumerable<int> largestFirst = places.OrderByDescending(place => grid.Layout.LoadShares[place]);
        return [.. largestFirst.Select(place => grid.Layout.FirstShed + place)];
    }

    private bool BalancesJustTheIslandsWithChoices()
    {
        int matched = 0;
        for (int island = 0; island < islands.Count; island++)
        {
            if (!islands[island].HasChoices)
                continue;
            if (matched == balancedIslands.Count || balancedIslands[matched] != island)
                return false;
            matched++;
        }
        return matched == balancedIslands.Count;
    }

    /// <summary>What a link injects at one end it draws at the other, whose variable is the next.</summary>
    private void AddBalanceOfLink(int fromEnd)
    {
        Lanes row = simplex.NewRow();
        row.Clear();
        row[fromEnd] = 1;
        row[fromEnd + 1] = 1;
        simplex.AddRow(value: 0, lower: 0, upper: 0);
    }

    private void AddBalanceOfIsland(int island)
    {
        int row = grid.Links.Length + balancedIslands.Count;
        simplex.NewRow().Set(islands.Mask(island));
        simplex.AddRow(value: 0, lower: 0, upper: 0);
        balancedIslands.Add(island);

        // Where supply is short, it is the shed that balances the island. Making a shed the row's basic variable keeps
        // the guess as the starting point.
        if (islands[island].IsShort)
            simplex.Pivot(row, ShedOfALargeLoadIn(island));
    }

    private void AddLimitOfLine(int line)
    {
        double ratingMw = grid.Lines[line].RatingMw;
        topology.WriteRow(line, simplex.NewRow());
        simplex.AddRow(flows.Mw[line], -ratingMw, ratingMw);
        limitedLines.Add(line);
        lineVariables.Add(simplex.Variables - 1);
    }

    /// <summary>Lists the overloaded lines with no row. False if one with a row is off by more than rounding.</summary>
    private bool TryFindOverloads()
    {
        overloads.Clear();
        for (int line = limitsMw.NextExcess(flows.Mw); line >= 0; line = limitsMw.NextExcess(flows.Mw, line + 1))
        {
            double flowMw = Math.Abs(flows.Mw[line]);
            bool isRounding = flowMw < limitsMw[line] + LeastShed.ToleranceMw + simplex.Leeway;
            if (!limitedLines.Contains(line))
                overloads.Add((-flowMw / limitsMw[line], line));
            else if (!isRounding)
                return false;
        }
        return true;
    }

    /// <summary>The shed variable of the island's bus of highest peak, among those that have load now.</summary>
    private int ShedOfALargeLoadIn(int island)
    {
        Lanes isInIsland = islands.Mask(island);
        int[] sheds = shedsOfLargestLoadsFirst;
        int next = 0;
        while (simplex.Upper[sheds[next]] * isInIsland[sheds[next]] == 0)
            next++;
        return sheds[next];
    }
}

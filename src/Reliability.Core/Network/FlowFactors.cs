using System.Runtime.CompilerServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Network;

/// <summary>The DC power flow of the intact network, and its power transfer distribution factors (PTDF).</summary>
/// <remarks>
/// Safe to share between threads. Factors are worked out on first use and kept, up to a bound on memory.
/// One bus of each island takes up any imbalance; for a balanced dispatch it makes no difference which.
/// </remarks>
internal sealed class FlowFactors
{
    /// <summary>The rounding that a flow may carry past its rating.</summary>
    public const double ToleranceMw = 1e-7;

    private const long MaxCachedBytes = 1_200_000_000;

    private readonly Grid grid;
    private readonly SparseLdl susceptances;
    private readonly StrongBox<Lanes>?[] columns;
    private readonly StrongBox<Lanes>?[] rows;
    private long cachedBytes;

    public FlowFactors(Grid grid)
    {
        this.grid = grid;
        Islands = new(grid);
        susceptances = Factorise(grid, Islands);
        (columns, rows) = (new StrongBox<Lanes>[grid.Buses.Length], new StrongBox<Lanes>[grid.Lines.Length]);
        LimitsMw = NewFlows();
        for (int line = 0; line < grid.Lines.Length; line++)
            LimitsMw[line] = grid.Lines[line].RatingMw + ToleranceMw;
        LoopFlowsMw = grid.Lines.Any(line => line.ShiftRadians != 0) ? FlowsOfShifts() : default;
        IsSound = BalancesATestInjection();
        SolveWork = 100 + 2 * (susceptances.Entries + grid.Buses.Length) + grid.Lines.Length;
        ColumnWork = 3 + LimitsMw.Length / 10;
    }

    /// <summary>The islands with every line in service. Copy it before opening any.</summary>
    public Islands Islands { get; }

    public Lanes LimitsMw { get; }

    /// <summary>What the phase shifters drive round the network on their own; it does not exist if there are none.</summary>
    public Lanes LoopFlowsMw { get; }

    /// <summary>False if reactances of both signs cancel so nearly that the factors cannot be trusted.</summary>
    public bool IsSound { get; }

    /// <summary>The counted work of one <see cref="Solve"/>.</summary>
    public int SolveWork { get; }

    /// <summary>The counted work of one pass over the lines.</summary>
    public int ColumnWork { get; }

    public Lanes NewFlows() => new(grid.Lines.Length);

    /// <summary>The flow on every line for each MW injected at a bus.</summary>
    public Lanes Column(int bus) => columns[bus]?.Value ?? SolveColumn(bus);

    /// <summary>The flow on a line for each MW injected by each variable of a dispatch.</summary>
    public Lanes Row(int line) => rows[line]?.Value ?? SolveRow(line);

    /// <summary>Writes the flows for each MW sent between a line's ends, and returns the work that this took.</summary>
    /// <remarks>Any line can fail, so a large grid solves for them: the columns of all its buses would crowd out those of its units.</remarks>
    public int WriteTransfer(int line, Lanes flows, Span<double> workspace)
    {
        (int from, int to) = (grid.Lines[line].From, grid.Lines[line].To);
        if ((long)columns.Length * flows.Length * sizeof(double) <= MaxCachedBytes / 4)
        {
            flows.Set(1, Column(from), -1, Column(to));
            return 3 * ColumnWork;
        }
        workspace.Clear();
        flows.Clear();
        (workspace[from], workspace[to]) = (1, -1);
        Solve(workspace, flows);
        return SolveWork;
    }

    /// <summary>Adds the flows that the injections cause, and overwrites the injections with the angles.</summary>
    public void Solve(Span<double> injectionsMw, Lanes flows)
    {
        Span<double> flowsMw = flows.Span;
        susceptances.Solve(injectionsMw);
        ReadOnlySpan<Line> lines = grid.Lines;
        for (int i = 0; i < lines.Length; i++)
            flowsMw[i] += lines[i].MwPerRadian * (injectionsMw[lines[i].From] - injectionsMw[lines[i].To]);
    }

    /// <summary>The flows that a dispatch's variables cause.</summary>
    public Lanes FlowsOf(Lanes dispatchMw)
    {
        (double[] injections, Lanes flows) = (new double[grid.Buses.Length], NewFlows());
        foreach ((int j, int bus) in grid.Layout.BusOf.Index())
            injections[bus] += dispatchMw[j];
        Solve(injections, flows);
        return flows;
    }

    private Lanes SolveColumn(int bus)
    {
        (double[] injections, Lanes flows) = (new double[grid.Buses.Length], NewFlows());
        injections[bus] = 1;
        Solve(injections, flows);
        return Keep(ref columns[bus], flows);
    }

    private Lanes SolveRow(int index)
    {
        Line line = grid.Lines[index];
        double[] angles = new double[grid.Buses.Length];
        (angles[line.From], angles[line.To]) = (line.MwPerRadian, -line.MwPerRadian);
        susceptances.Solve(angles);

        Lanes row = new(grid.Layout.Count);
        for (int j = 0; j < row.Length; j++)
            row[j] = angles[grid.Layout.BusOf[j]];
        return Keep(ref rows[index], row);
    }

    private Lanes Keep(ref StrongBox<Lanes>? slot, Lanes factors)
    {
        if (Interlocked.Add(ref cachedBytes, factors.Length * sizeof(double)) <= MaxCachedBytes)
            Volatile.Write(ref slot, new(factors));
        return factors;
    }

    private Lanes FlowsOfShifts()
    {
        (double[] injections, Lanes flows) = (new double[grid.Buses.Length], NewFlows());
        foreach ((int i, Line line) in grid.Lines.Index())
        {
            flows[i] = -line.MwPerRadian * line.ShiftRadians;
            injections[line.From] -= flows[i];
            injections[line.To] += flows[i];
        }
        Solve(injections, flows);
        return flows;
    }

    /// <summary>Sends an uneven transfer across every line's ends, and checks that the flows carry it.</summary>
    private bool BalancesATestInjection()
    {
        (double[] injections, Lanes flows) = (new double[grid.Buses.Length], NewFlows());
        for (int i = 0; i < grid.Lines.Length; i++)
            Send(i, Math.Sqrt(2 + i % 7));
        Solve([.. injections], flows);
        for (int i = 0; i < grid.Lines.Length; i++)
            Send(i, -flows[i]);
        return Array.TrueForAll(injections, mismatch => Math.Abs(mismatch) < 1e-8);

        void Send(int line, double mw)
        {
            injections[grid.Lines[line].From] += mw;
            injections[grid.Lines[line].To] -= mw;
        }
    }

    private static SparseLdl Factorise(Grid grid, Islands islands)
    {
        bool[] isReference = new bool[grid.Buses.Length];
        foreach (IGrouping<int, int> island in Enumerable.Range(0, isReference.Length).GroupBy(bus => islands.Of[bus]))
            isReference[island.MaxBy(bus => islands.Neighbours(bus).Length)] = true;

        double[] diagonal = new double[isReference.Length];
        Dictionary<int, double>[] neighbours = [.. grid.Buses.Select(_ => new Dictionary<int, double>())];
        foreach (Line line in grid.Lines)
        {
            diagonal[line.From] += line.MwPerRadian;
            diagonal[line.To] += line.MwPerRadian;
            if (!isReference[line.From] && !isReference[line.To])
                neighbours[line.To][line.From] = neighbours[line.From][line.To] =
                    neighbours[line.From].GetValueOrDefault(line.To) - line.MwPerRadian;
        }
        return new(diagonal, neighbours, isReference);
    }
}

using System.Runtime.CompilerServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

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

    private const long MostCachedBytes = 1_200_000_000;
    private const long MostBytesOfAllColumns = MostCachedBytes / 4;
    private const double MostTestMismatchMw = 1e-8;

    private readonly Grid grid;
    private readonly SparseLdl susceptances;
    private readonly StrongBox<Lanes>?[] columns;
    private readonly StrongBox<Lanes>?[] rows;
    private long cachedBytes;

    public FlowFactors(Grid grid)
    {
        this.grid = grid;
        Islands = new(grid);
        susceptances = SusceptanceMatrix.Factorise(grid, Islands);
        columns = new StrongBox<Lanes>[grid.Buses.Length];
        rows = new StrongBox<Lanes>[grid.Lines.Length];

        LimitsMw = NewFlows();
        for (int line = 0; line < grid.Lines.Length; line++)
            LimitsMw[line] = grid.Lines[line].RatingMw + ToleranceMw;
        if (grid.Lines.Any(line => line.ShiftRadians != 0))
            LoopFlowsMw = FlowsOfShifts();
        IsSound = BalancesATestInjection();

        SolveWork = DispatchCost.OfSparseSolve(susceptances.EntryCount, grid.Buses.Length, grid.Lines.Length);
        LinePassWork = DispatchCost.OfLinePass(LimitsMw.Length);
    }

    /// <summary>The islands with every line in service. Copy it before opening any.</summary>
    public Islands Islands { get; }

    /// <summary>Each line's rating, plus the <see cref="ToleranceMw"/>.</summary>
    public Lanes LimitsMw { get; }

    /// <summary>
    /// What the phase shifters drive round the network on their own. It exists only if <see cref="HasLoopFlows"/>.
    /// </summary>
    public Lanes LoopFlowsMw { get; }

    public bool HasLoopFlows => LoopFlowsMw.Exists;

    /// <summary>False if reactances of both signs cancel so nearly that the factors cannot be trusted.</summary>
    public bool IsSound { get; }

    /// <summary>The counted work of one <see cref="Solve"/>.</summary>
    public int SolveWork { get; }

    /// <summary>The counted work of one pass over the lines.</summary>
    public int LinePassWork { get; }

    /// <summary>Whether new factors are no longer kept. Whoever holds on to those takes memory without bound.</summary>
    public bool IsCacheFull => Volatile.Read(ref cachedBytes) > MostCachedBytes;

    public Lanes NewFlows() => new(grid.Lines.Length);

    public bool KeepsRatings(Lanes flowsMw) => LimitsMw.NextExcess(flowsMw) < 0;

    /// <summary>The flow on every line for each MW injected at a bus.</summary>
    public Lanes Column(int bus) => columns[bus]?.Value ?? SolveColumn(bus);

    /// <summary>The flow on a line for each MW injected by each variable of a dispatch.</summary>
    public Lanes Row(int line) => rows[line]?.Value ?? SolveRow(line);

    /// <summary>Writes the flows for each MW sent between a line's ends.</summary>
    /// <remarks>
    /// Any line can fail, so a large grid solves for these flows afresh. If it kept the columns of all its buses, they
    /// would crowd out those of its units.
    /// </remarks>
    /// <param name="line">The line.</param>
    /// <param name="flows">Gets the flows.</param>
    /// <param name="workspace">Room for a number for each bus.</param>
    /// <param name="meter">Counts the work.</param>
    public void WriteTransfer(int line, Lanes flows, Span<double> workspace, WorkMeter meter)
    {
        int from = grid.Lines[line].From;
        int to = grid.Lines[line].To;
        long bytesOfAllColumns = (long)columns.Length * flows.Length * sizeof(double);
        if (bytesOfAllColumns <= MostBytesOfAllColumns)
        {
            flows.Set(1, Column(from), -1, Column(to));
            meter.Add(DispatchCost.OfTransferFromColumns(LinePassWork));
            return;
        }

        workspace.Clear();
        workspace[from] = 1;
        workspace[to] = -1;
        flows.Clear();
        Solve(workspace, flows);
        meter.Add(SolveWork);
    }

    /// <summary>Adds the flows that the injections cause, and overwrites the injections with the angles.</summary>
    public void Solve(Span<double> injectionsMw, Lanes flows)
    {
        susceptances.Solve(injectionsMw);
        ReadOnlySpan<double> angles = injectionsMw;
        ReadOnlySpan<Line> lines = grid.Lines;
        Span<double> flowsMw = flows.Span;
        for (int i = 0; i < lines.Length; i++)
            flowsMw[i] += lines[i].MwPerRadian * (angles[lines[i].From] - angles[lines[i].To]);
    }

    /// <summary>Adds the <see cref="LoopFlowsMw"/>, if there are any.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void AddLoopFlows(Lanes flowsMw)
    {
        if (HasLoopFlows)
            flowsMw.Add(1, LoopFlowsMw);
    }

    /// <summary>The flows that a dispatch's variables cause.</summary>
    public Lanes FlowsOf(Lanes dispatchMw)
    {
        double[] injectionsMw = new double[grid.Buses.Length];
        foreach ((int variable, int bus) in grid.Layout.BusOf.Index())
            injectionsMw[bus] += dispatchMw[variable];
        return FlowsOfInjections(injectionsMw);
    }

    /// <summary>Overwrites the injections.</summary>
    private Lanes FlowsOfInjections(Span<double> injectionsMw)
    {
        Lanes flowsMw = NewFlows();
        Solve(injectionsMw, flowsMw);
        return flowsMw;
    }

    private Lanes SolveColumn(int bus)
    {
        double[] injectionsMw = new double[grid.Buses.Length];
        injectionsMw[bus] = 1;
        return Keep(ref columns[bus], FlowsOfInjections(injectionsMw));
    }

    /// <summary>The matrix is symmetric, so one solve gives a line's flow for an injection at any bus.</summary>
    private Lanes SolveRow(int index)
    {
        Line line = grid.Lines[index];
        double[] factorOfBus = new double[grid.Buses.Length];
        factorOfBus[line.From] = line.MwPerRadian;
        factorOfBus[line.To] = -line.MwPerRadian;
        susceptances.Solve(factorOfBus);

        Lanes row = new(grid.Layout.Count);
        for (int variable = 0; variable < row.Length; variable++)
            row[variable] = factorOfBus[grid.Layout.BusOf[variable]];
        return Keep(ref rows[index], row);
    }

    /// <summary>Keeps some factors for next time, if there is still room.</summary>
    private Lanes Keep(ref StrongBox<Lanes>? slot, Lanes factors)
    {
        if (Interlocked.Add(ref cachedBytes, factors.Length * sizeof(double)) <= MostCachedBytes)
            Volatile.Write(ref slot, new(factors));
        return factors;
    }

    private Lanes FlowsOfShifts()
    {
        double[] injectionsMw = new double[grid.Buses.Length];
        Lanes flowsMw = NewFlows();
        foreach ((int i, Line line) in grid.Lines.Index())
        {
            flowsMw[i] = -line.MwPerRadian * line.ShiftRadians;
            injectionsMw[line.From] -= flowsMw[i];
            injectionsMw[line.To] += flowsMw[i];
        }
        Solve(injectionsMw, flowsMw);
        return flowsMw;
    }

    /// <summary>Sends an uneven transfer across every line's ends, and checks that the flows carry it.</summary>
    private bool BalancesATestInjection()
    {
        double[] injectionsMw = new double[grid.Buses.Length];
        for (int line = 0; line < grid.Lines.Length; line++)
            Send(line, UnevenMw(line));

        Lanes flowsMw = FlowsOfInjections([.. injectionsMw]);
        for (int line = 0; line < grid.Lines.Length; line++)
            Send(line, -flowsMw[line]);
        return Array.TrueForAll(injectionsMw, mismatchMw => Math.Abs(mismatchMw) < MostTestMismatchMw);

        static double UnevenMw(int line) => Math.Sqrt(2 + line % 7);

        void Send(int line, double mw)
        {
            injectionsMw[grid.Lines[line].From] += mw;
            injectionsMw[grid.Lines[line].To] -= mw;
        }
    }
}

using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Work;

namespace Reliability.Core.Network;

/// <summary>The network with some lines out, as a low-rank update of the intact network's flows.</summary>
/// <remarks>
/// A line is as good as out if all that it carries is a transfer between its own ends. One small system of equations
/// gives those transfers for all the lines out. A line whose loss splits an island needs none: once each side
/// balances, it carries nothing. Nothing is worked out until it is needed, so an outage that ends before then is free.
/// </remarks>
internal sealed class Topology(Grid grid, FlowFactors factors, WorkMeter meter)
{
    // A line's bypass is the share of a transfer between its ends that goes by other paths. With none, its loss splits
    // an island. Above the first of these it surely does not, and below the second the flows cannot be trusted.
    private const double BypassOfSureLoop = 1e-5;
    private const double LeastTrustedBypass = 1e-7;

    // The first outages have an equation each. The rest get theirs at the next refresh.
    private readonly List<LineOutage> outages = [];
    private readonly GrowingLu equations = new();
    private bool isStale = true;

    private readonly Stack<Lanes> spareFlows = [];
    private readonly Lanes idleFlowsMw = factors.NewFlows();
    private readonly double[] busWorkspace = new double[grid.Buses.Length];

    // Each has room for a number for every outage.
    private double[] unknowns = [];
    private double[] newRow = [];
    private double[] newColumn = [];

    private enum Effect
    {
        /// <summary>The line's flow goes by other paths.</summary>
        Redistributes,

        /// <summary>The line was the only path between its ends.</summary>
        Splits,

        /// <summary>The other paths are too weak for their flows to be trusted.</summary>
        Unknown,
    }

    /// <param name="Line">The line that is out.</param>
    /// <param name="Transfer">The intact network's flows for each MW sent between the line's ends.</param>
    /// <param name="Effect">What its loss does, with the earlier outages in place.</param>
    private record struct LineOutage(int Line, Lanes Transfer, Effect Effect);

    /// <summary>Valid after <see cref="Refresh"/>, as are <see cref="IsSound"/> and <see cref="AllowsIdle"/>.</summary>
    public Islands Islands { get; } = new(factors.Islands);

    public bool IsIntact => outages.Count == 0;

    /// <summary>Changes whenever a line switches, and with each <see cref="Reset"/>.</summary>
    public long Version { get; private set; }

    /// <summary>False if the flows of this topology cannot be trusted.</summary>
    public bool IsSound { get; private set; }

    /// <summary>
    /// Whether the ratings hold with no load and no generation. If so, any dispatch that works can be scaled down.
    /// </summary>
    public bool AllowsIdle { get; private set; }

    private Span<LineOutage> Outages => CollectionsMarshal.AsSpan(outages);

    /// <summary>Puts every line back in service.</summary>
    public void Reset()
    {
        while (outages.Count > 0)
            RemoveAt(outages.Count - 1);
        NoteChange();
    }

    public void Switch(int line, bool isOut)
    {
        NoteChange();
        if (isOut)
            outages.Add(new() { Line = line });
        else
            RemoveAt(PositionOf(line));
    }

    /// <summary>Works out the effect of the lines that have switched since the last time.</summary>
    public void Refresh()
    {
        if (isStale)
            Rebuild();
    }

    /// <summary>
    /// Turns flows in the intact network into flows in this one. Flows that are already turned stay as they are.
    /// </summary>
    public void Redistribute(Lanes flowsMw)
    {
        if (IsIntact)
            return;

        Span<LineOutage> all = Outages;
        double[] transfersMw = unknowns;
        for (int i = 0; i < all.Length; i++)
            transfersMw[i] = flowsMw[all[i].Line];
        equations.Solve(transfersMw);

        for (int i = 0; i < all.Length; i++)
        {
            if (transfersMw[i] == 0)
                continue;
            flowsMw.Add(transfersMw[i], all[i].Transfer);
            meter.Add(factors.LinePassWork);
        }
        foreach (ref LineOutage outage in all)
        {
            if (outage.Effect == Effect.Redistributes)
                flowsMw[outage.Line] = 0;
        }
    }

    /// <summary>Turns bounds on how far flows can move in the intact network into such bounds in this one.</summary>
    public void Widen(Lanes radiusMw)
    {
        Span<LineOutage> all = Outages;
        Span<double> mostTransfersMw = newRow.AsSpan(0, all.Length);
        mostTransfersMw.Clear();
        for (int moved = 0; moved < all.Length; moved++)
        {
            Array.Clear(unknowns);
            unknowns[moved] = radiusMw[all[moved].Line];
            equations.Solve(unknowns);
            for (int i = 0; i < all.Length; i++)
                mostTransfersMw[i] += Math.Abs(unknowns[i]);
        }

        for (int i = 0; i < all.Length; i++)
            radiusMw.AddSize(mostTransfersMw[i], all[i].Transfer);
        foreach (ref LineOutage outage in all)
            radiusMw[outage.Line] = 0;
        meter.Add(DispatchCost.OfColumns(all.Length, factors.LinePassWork));
    }

    /// <summary>Writes this topology's counterpart of <see cref="FlowFactors.Row"/>, for a line in service.</summary>
    public void WriteRow(int line, Lanes row)
    {
        // The share that this line takes over of what each line out would have carried.
        Span<LineOutage> all = Outages;
        double[] sharesTaken = unknowns;
        for (int i = 0; i < all.Length; i++)
            sharesTaken[i] = all[i].Transfer[line];
        equations.SolveTransposed(sharesTaken);

        row.Set(factors.Row(line));
        for (int i = 0; i < all.Length; i++)
        {
            if (sharesTaken[i] != 0)
                row.Add(sharesTaken[i], factors.Row(all[i].Line));
        }
    }

    private void NoteChange()
    {
        isStale = true;
        Version++;
    }

    private int PositionOf(int line)
    {
        int position = 0;
        while (outages[position].Line != line)
            position++;
        return position;
    }

    /// <summary>Ends an outage. Those after it keep their transfers, but must enter the equations anew.</summary>
    private void RemoveAt(int position)
    {
        while (equations.Size > position)
        {
            equations.RemoveLast();
            ref LineOutage removed = ref Outages[equations.Size];
            Islands.Close(removed.Line, madeIsland: removed.Effect == Effect.Splits);
        }
        if (outages[position].Transfer.Exists)
            spareFlows.Push(outages[position].Transfer);
        outages.RemoveAt(position);
    }

    private void Rebuild()
    {
        if (unknowns.Length < outages.Count)
        {
            unknowns = new double[2 * outages.Count];
            newRow = new double[unknowns.Length];
            newColumn = new double[unknowns.Length];
        }
        while (equations.Size < outages.Count)
            AddEquation(ref Outages[equations.Size]);

        IsSound = factors.IsSound && outages.TrueForAll(outage => outage.Effect != Effect.Unknown);
        AllowsIdle = !factors.HasLoopFlows || LoopFlowsKeepRatings();
        isStale = false;
    }

    private void AddEquation(ref LineOutage outage)
    {
        if (!outage.Transfer.Exists)
        {
            outage.Transfer = spareFlows.TryPop(out Lanes spare) ? spare : factors.NewFlows();
            factors.WriteTransfer(outage.Line, outage.Transfer, busWorkspace, meter);
        }

        for (int i = 0; i < equations.Size; i++)
        {
            newRow[i] = -outages[i].Transfer[outage.Line];
            newColumn[i] = -outage.Transfer[outages[i].Line];
        }
        double bypassIfAlone = 1 - outage.Transfer[outage.Line];
        double bypass = Math.Abs(equations.Add(newRow, newColumn, bypassIfAlone));
        meter.Add(DispatchCost.OfLineOutage(equations.Size));

        outage.Effect = Open(outage.Line, bypass);
        if (outage.Effect != Effect.Redistributes)
            equations.IgnoreLast();
    }

    /// <summary>Opens a line in the <see cref="Islands"/>, with no search if its bypass shows a loop.</summary>
    private Effect Open(int line, double bypass)
    {
        if (bypass > BypassOfSureLoop)
        {
            Islands.OpenLoop(line);
            return Effect.Redistributes;
        }
        if (Islands.Open(line))
            return Effect.Splits;
        return bypass > LeastTrustedBypass ? Effect.Redistributes : Effect.Unknown;
    }

    private bool LoopFlowsKeepRatings()
    {
        idleFlowsMw.Set(factors.LoopFlowsMw);
        Redistribute(idleFlowsMw);
        return factors.KeepsRatings(idleFlowsMw);
    }
}

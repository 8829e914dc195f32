using System.Runtime.InteropServices;
using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Network;

/// <summary>The network with some lines out, as a low-rank update of the intact network's flows.</summary>
/// <remarks>
/// A line is as good as out if all that it carries is a transfer between its own ends. One small system of equations
/// gives those transfers for all the lines out. A line whose loss splits an island needs none: once each side
/// balances, it carries nothing. Nothing is worked out until it is needed, so an outage that ends before then is free.
/// </remarks>
internal sealed class Topology(Grid grid, FlowFactors factors)
{
    // Of a transfer between a line's ends, the share that goes by other paths. With none the line is a cut.
    private const double SurelyALoop = 1e-5;
    private const double TooWeakToTrust = 1e-7;

    private readonly List<Outage> outages = [];
    private readonly Stack<Lanes> spareFlows = [];
    private readonly GrowingLu equations = new();
    private readonly Lanes scratch = factors.NewFlows();
    private readonly double[] angles = new double[grid.Buses.Length];
    private double[] transfersMw = [],
        column = [];
    private bool isStale = true;

    private enum Effect
    {
        Redistributes,
        Splits,
        Unknown,
    }

    /// <summary>Transfer is the intact network's flows for each MW sent between the line's ends.</summary>
    private record struct Outage(int Line, Lanes Transfer, Effect Effect);

    /// <summary>Valid after <see cref="Refresh"/>, as are <see cref="IsSound"/> and <see cref="AllowsIdle"/>.</summary>
    public Islands Islands { get; } = new(factors.Islands);

    public bool IsIntact => outages.Count == 0;

    /// <summary>Changes whenever a line switches, and with each <see cref="Reset"/>.</summary>
    public long Version { get; private set; }

    /// <summary>False if the flows of this topology cannot be trusted.</summary>
    public bool IsSound { get; private set; }

    /// <summary>Whether the ratings hold with no load and no generation. If so, any dispatch that works can be scaled down.</summary>
    public bool AllowsIdle { get; private set; }

    /// <summary>The work done so far; the owner may reset it.</summary>
    public long Work { get; set; }

    private Span<Outage> Outages => CollectionsMarshal.AsSpan(outages);

    public void Reset()
    {
        while (outages.Count > 0)
            Remove(outages.Count - 1);
        (isStale, Version) = (true, Version + 1);
    }

    public void Switch(int line, bool isOut)
    {
        (isStale, Version) = (true, Version + 1);
        if (isOut)
        {
            outages.Add(new() { Line = line });
            return;
        }
        int position = 0;
        while (outages[position].Line != line)
            position++;
        Remove(position);
    }

    public void Refresh()
    {
        if (isStale)
            Rebuild();
    }

    /// <summary>Turns flows in the intact network into flows in this one. Flows that are already turned stay as they are.</summary>
    public void Redistribute(Lanes flowsMw)
    {
        if (IsIntact)
            return;
        Span<Outage> all = Outages;
        for (int i = 0; i < all.Length; i++)
            transfersMw[i] = flowsMw[all[i].Line];
        equations.Solve(transfersMw);
        for (int i = 0; i < all.Length; i++)
        {
            if (transfersMw[i] == 0)
                continue;
            flowsMw.Add(transfersMw[i], all[i].Transfer);
            Work += factors.ColumnWork;
        }
        foreach (ref Outage outage in all)
        {
            if (outage.Effect == Effect.Redistributes)
                flowsMw[outage.Line] = 0;
        }
    }

    /// <summary>Writes this topology's counterpart of <see cref="FlowFactors.Row"/>, for a line in service.</summary>
    public void WriteRow(int line, Lanes row)
    {
        row.Set(factors.Row(line));
        Span<Outage> all = Outages;
        for (int i = 0; i < all.Length; i++)
            column[i] = all[i].Transfer[line];
        equations.SolveTransposed(column);
        for (int i = 0; i < all.Length; i++)
        {
            if (column[i] != 0)
                row.Add(column[i], factors.Row(all[i].Line));
        }
    }

    /// <summary>The outages after it keep their flows, but must enter the equations anew.</summary>
    private void Remove(int position)
    {
        for (; equations.Size > position; equations.Size--)
            Islands.Close(outages[equations.Size - 1].Line, outages[equations.Size - 1].Effect == Effect.Splits);
        if (outages[position].Transfer.Exists)
            spareFlows.Push(outages[position].Transfer);
        outages.RemoveAt(position);
    }

    private void Rebuild()
    {
        if (column.Length < outages.Count)
            (transfersMw, column) = (new double[2 * outages.Count], new double[2 * outages.Count]);
        while (equations.Size < outages.Count)
            Open(ref Outages[equations.Size]);

        IsSound = factors.IsSound && outages.TrueForAll(outage => outage.Effect != Effect.Unknown);
        AllowsIdle = !factors.LoopFlowsMw.Exists || Fits(factors.LoopFlowsMw);
        isStale = false;
    }

    private void Open(ref Outage outage)
    {
        if (!outage.Transfer.Exists)
        {
            outage.Transfer = spareFlows.TryPop(out Lanes spare) ? spare : factors.NewFlows();
            Work += factors.WriteTransfer(outage.Line, outage.Transfer, angles);
        }
        for (int i = 0; i < equations.Size; i++)
            (transfersMw[i], column[i]) = (-outages[i].Transfer[outage.Line], -outage.Transfer[outages[i].Line]);
        double bypass = Math.Abs(equations.Add(transfersMw, column, 1 - outage.Transfer[outage.Line]));
        Work += 30 + equations.Size * equations.Size;

        if (bypass > SurelyALoop)
            Islands.OpenLoop(outage.Line);
        outage.Effect =
            !(bypass > SurelyALoop) && Islands.Open(outage.Line) ? Effect.Splits
            : bypass > TooWeakToTrust ? Effect.Redistributes
            : Effect.Unknown;
        if (outage.Effect != Effect.Redistributes)
            equations.IgnoreLast();
    }

    private bool Fits(Lanes intactFlowsMw)
    {
        scratch.Set(intactFlowsMw);
        Redistribute(scratch);
        return factors.LimitsMw.NextExcess(scratch) < 0;
    }
}

using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Sampling;

/// <summary>Several tilts that take turns, each with a whole number of slots in a repeating cycle of draws.</summary>
/// <remarks>
/// A state x weighs W = f(x; u) / sum of share_k f(x; v_k), whichever tilt drew it, so an untilted share bounds W.
/// Taking turns, rather than drawing a tilt at random, makes each tilt a stratum and keeps that draw's noise out.
/// </remarks>
internal sealed class Mixture
{
    // How many slots each tilt has, and the tilt of each slot of the cycle.
    private readonly int[] slots;
    private readonly int[] cycle;

    // The shares again, with a lane for each tilt.
    private readonly Lanes shareOfLane;

    // For one component after another, its log odds ratios in the same lanes.
    private readonly Lanes logOddsRatios;

    public Mixture(IReadOnlyList<Tilt> tilts, IReadOnlyList<int> slots)
    {
        Tilts = [.. tilts];
        this.slots = [.. slots];
        cycle = Interleave(slots);
        Shares = [.. slots.Select(count => (double)count / cycle.Length)];
        IsPlain = Tilts.All(tilt => tilt.IsNone);
        UntiltedShare = Shares.Where((_, tilt) => Tilts[tilt].IsNone).Sum();

        shareOfLane = new Lanes(Tilts.Length);
        Shares.CopyTo(shareOfLane.Span);

        int components = Tilts[0].Unavailabilities.Length;
        logOddsRatios = new Lanes(components * shareOfLane.Length);
        foreach ((int lane, Tilt tilt) in Tilts.Index())
        {
            for (int component = 0; component < components; component++)
                LogOddsRatios(component)[lane] = tilt.LogOddsRatios[component];
        }
    }

    public Tilt[] Tilts { get; }

    public Grid Grid => Tilts[0].Grid;

    /// <summary>Each tilt's share of the draws.</summary>
    public double[] Shares { get; }

    public int CycleLength => cycle.Length;

    /// <summary>Whether every weight is 1.</summary>
    public bool IsPlain { get; }

    /// <summary>The share of the draws that are made at the true rates.</summary>
    public double UntiltedShare { get; }

    /// <summary>The mixture of some tilts in equal shares.</summary>
    public static Mixture Of(params Tilt[] tilts) => new(tilts, [.. tilts.Select(_ => 1)]);

    public static Mixture Plain(Grid grid) => Of(Tilt.None(grid));

    /// <summary>The same mixture for another grid. Components that only that has are not tilted.</summary>
    public Mixture CarriedTo(Grid other) => new([.. Tilts.Select(tilt => tilt.CarriedTo(other))], slots);

    /// <summary>The mixture with one more slot in its cycle, for a tilt that it may have already.</summary>
    public Mixture WithSlotFor(Tilt tilt) =>
        Tilts.Contains(tilt)
            ? new(Tilts, [.. slots.Select((count, index) => Tilts[index] == tilt ? count + 1 : count)])
            : new([.. Tilts, tilt], [.. slots, 1]);

    /// <summary>
    /// The tilt of a draw. The key picks where the cycle starts, so that even part of a cycle is unbiased.
    /// </summary>
    public int TiltOf(ulong key, int draw)
    {
        ulong length = (ulong)cycle.Length;
        ulong firstSlot = key % length;
        return cycle[(firstSlot + (ulong)draw) % length];
    }

    /// <summary>Each tilt's <see cref="Tilt.LogOddsRatios"/> for a component.</summary>
    public Lanes LogOddsRatios(int component) =>
        logOddsRatios.Slice(component * shareOfLane.Length, shareOfLane.Length);

    /// <summary>The weight W of a state.</summary>
    /// <param name="logRatios">Each tilt's <see cref="Tilt.LogRatio"/> of the state, padded to whole packs.</param>
    public double Weight(ReadOnlySpan<double> logRatios)
    {
        Pack density = Pack.Zero;
        for (int i = 0; i < shareOfLane.Packs.Length; i++)
            density += shareOfLane.Packs[i] * Vector256.Exp(Vector256.Create(logRatios[(i * Lanes.PackSize)..]));
        return 1 / Lanes.Total(density);
    }

    /// <summary>The weight W of the state in which just these components are down.</summary>
    public double WeightOf(int[] down)
    {
        double[] logRatios = new double[shareOfLane.Length];
        for (int tilt = 0; tilt < Tilts.Length; tilt++)
            logRatios[tilt] = Tilts[tilt].LogRatio(down);
        return Weight(logRatios);
    }

    /// <summary>Spaces each tilt's slots evenly over the cycle, and staggers the tilts against each other.</summary>
    private static int[] Interleave(IReadOnlyList<int> slots)
    {
        List<(int Tilt, double Position)> turns = [];
        foreach ((int tilt, int count) in slots.Index())
        {
            double stagger = (tilt + 0.5) / slots.Count;
            for (int slot = 0; slot < count; slot++)
                turns.Add((tilt, (slot + stagger) / count));
        }
        return [.. turns.OrderBy(turn => turn.Position).Select(turn => turn.Tilt)];
    }
}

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
    private readonly int[] slots;
    private readonly int[] cycle;
    private readonly Lanes shareOfLane,
        logOddsRatios;

    public Mixture(IReadOnlyList<Tilt> tilts, IReadOnlyList<int> slots)
    {
        (Tilts, this.slots) = ([.. tilts], [.. slots]);
        Shares = [.. slots.Select(count => (double)count / slots.Sum())];
        cycle =
        [
            .. slots
                .SelectMany(
                    (count, tilt) =>
                        Enumerable
                            .Range(0, count)
                            .Select(i => (Tilt: tilt, Turn: (i + (tilt + 0.5) / slots.Count) / count))
                )
                .OrderBy(slot => slot.Turn)
                .Select(slot => slot.Tilt),
        ];
        IsPlain = Tilts.All(tilt => tilt.LogRatioAllUp == 0);
        UntiltedShare = Shares.Where((_, k) => Tilts[k].LogRatioAllUp == 0).Sum();

        shareOfLane = new(Tilts.Length);
        Shares.CopyTo(shareOfLane.Span);
        logOddsRatios = new(shareOfLane.Length * Tilts[0].V.Length);
        for (int k = 0; k < Tilts.Length; k++)
        {
            for (int component = 0; component < Tilts[k].V.Length; component++)
                LogOddsRatios(component)[k] = Tilts[k].LogOddsRatios[component];
        }
    }

    public Tilt[] Tilts { get; }

    public double[] Shares { get; }

    public int CycleLength => cycle.Length;

    /// <summary>Whether every weight is 1.</summary>
    public bool IsPlain { get; }

    public double UntiltedShare { get; }

    public static Mixture Of(params Tilt[] tilts) => new(tilts, [.. tilts.Select(_ => 1)]);

    public static Mixture Plain(Grid grid) => Of(Tilt.None(grid));

    public Mixture With(Func<Tilt, Tilt> change) => new([.. Tilts.Select(change)], slots);

    /// <summary>The tilt of a draw. The key picks where the cycle starts, so that even part of a cycle is unbiased.</summary>
    public int TiltOf(ulong key, int draw) => cycle[(key % (ulong)cycle.Length + (ulong)draw) % (ulong)cycle.Length];

    /// <summary>Each tilt's <see cref="Tilt.LogOddsRatios"/> for a component.</summary>
    public Lanes LogOddsRatios(int component) =>
        logOddsRatios.Slice(component * shareOfLane.Length, shareOfLane.Length);

    /// <summary>W, from each tilt's <see cref="Tilt.LogRatio"/>, padded to whole packs.</summary>
    public double Weight(ReadOnlySpan<double> logRatios)
    {
        Pack density = Pack.Zero;
        for (int i = 0; i < shareOfLane.Packs.Length; i++)
            density += shareOfLane.Packs[i] * Vector256.Exp(Vector256.Create(logRatios[(i * Lanes.PackSize)..]));
        return 1 / Lanes.Total(density);
    }

    public double WeightOf(int[] down)
    {
        double[] logRatios = new double[shareOfLane.Length];
        for (int k = 0; k < Tilts.Length; k++)
            logRatios[k] = Tilts[k].LogRatio(down);
        return Weight(logRatios);
    }
}

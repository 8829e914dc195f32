using Reliability.Core.Model;
using Reliability.Core.Sampling;

namespace Reliability.Core.Estimation.Training;

/// <summary>
/// The cross-entropy update: v moves to each component's weighted chance of being down among the states that fail.
/// </summary>
internal sealed class CrossEntropy(Grid grid)
{
    private const double Smoothing = 0.9;
    private const double FewestEffectiveStates = 5;

    // Keeps the logarithm of the chance of being up finite.
    private const double HighestChance = 1 - 1e-9;

    // A lone cut has no best scale, and these steps leave it out 97 % of the time.
    private const int ScalingSteps = 30;

    // The components that can fail, grouped where nothing but their ids differs.
    private readonly int[][] pools =
    [
        .. Enumerable
            .Range(0, grid.Components.Length)
            .Where(component => grid.Components[component].Outage is not null)
            .GroupBy(component => (grid.Components[component].Outage, grid.Likeness(component)))
            .Select(pool => pool.ToArray()),
    ];

    /// <summary>What each state counts for, so that the tilt serves LOLE and EENS alike.</summary>
    public static double[] Importance(IReadOnlyList<FailedState> states)
    {
        double meanShedMw = states.Sum(state => state.Weight * state.ShedMw) / states.Sum(state => state.Weight);
        return [.. states.Select(state => state.Weight * double.Hypot(1, state.ShedMw / meanShedMw))];
    }

    /// <summary>
    /// Gives each tilt one slot, and each further slot to whichever most lowers the estimate's second moment.
    /// </summary>
    /// <param name="sampled">The mixture that drew <paramref name="states"/>.</param>
    /// <param name="states">A sample of failing states.</param>
    /// <param name="tilts">The tilts to mix.</param>
    /// <param name="cycleLength">The slots to give out.</param>
    public static Mixture Apportion(Mixture sampled, IReadOnlyList<FailedState> states, Tilt[] tilts, int cycleLength)
    {
        double[] moments =
        [
            .. Importance(states).Select((importance, i) => importance * importance / sampled.WeightOf(states[i].Down)),
        ];
        double[][] ratiosOfTilt = [.. tilts.Select(tilt => states.Select(state => Ratio(tilt, state)).ToArray())];
        double[] densities = [.. states.Select((_, i) => ratiosOfTilt.Sum(ratios => ratios[i]))];

        int[] slots = [.. tilts.Select(_ => 1)];
        for (int given = tilts.Length; given < cycleLength; given++)
        {
            // With nothing to tell the tilts apart, they share alike.
            int best = Enumerable.Range(0, tilts.Length).MinBy(tilt => (MomentWithSlotFor(tilt), slots[tilt]));
            slots[best]++;
            for (int i = 0; i < densities.Length; i++)
                densities[i] += ratiosOfTilt[best][i];
        }
        return new(tilts, slots);

        double MomentWithSlotFor(int tilt) =>
            moments.Select((moment, i) => moment / (densities[i] + ratiosOfTilt[tilt][i])).Sum();
    }

    /// <summary>
    /// The tilt that draws each of some cuts of about one size, alone, about as often as its importance asks.
    /// </summary>
    /// <remarks>
    /// A cut's chance of being drawn alone goes as the product of its members' odds, so each gets a root of its
    /// importance. The variance is then least with as many out at a time as one cut has.
    /// </remarks>
    public Tilt TiltTowards(IReadOnlyList<FailedState> cuts)
    {
        double[] chances = ChancesDown(cuts, Importance(cuts));
        double cutSize = chances.Sum();
        double[] odds = [.. chances.Select(chance => Math.Pow(chance, 1 / cutSize))];
        double scale = 1;
        for (int step = 0; step < ScalingSteps; step++)
            scale *= cutSize / ScaledChances().Sum();
        return new(grid, ScaledChances());

        IEnumerable<double> ScaledChances() => odds.Select(own => scale * own / (1 + scale * own));
    }

    /// <summary>One smoothed step from <paramref name="tilt"/>, never below <paramref name="floor"/>.</summary>
    /// <remarks>
    /// A distortion is kept only if it is more than the noise of so many tests would give. Otherwise thousands of
    /// components would each get a little, and their product would ruin the weights.
    /// </remarks>
    public Tilt Update(Tilt tilt, Tilt floor, IReadOnlyList<FailedState> states, double[] weights)
    {
        double effectiveStates = Math.Pow(weights.Sum(), 2) / weights.Sum(weight => weight * weight);
        if (double.IsNaN(effectiveStates) || effectiveStates < FewestEffectiveStates)
            return tilt;

        double[] v = ChancesDown(states, weights);
        foreach (int[] pool in pools)
        {
            double u = grid.Components[pool[0]].Unavailability;
            double chance = Math.Min(v[pool[0]], HighestChance);
            double evidence = effectiveStates * pool.Length * Divergence(chance, u);
            bool isReal = chance > u && evidence > Math.Log(pools.Length);
            double target = isReal ? chance : u;
            foreach (int component in pool)
                v[component] = Math.Max(
                    floor.Unavailabilities[component],
                    Smoothing * target + (1 - Smoothing) * tilt.Unavailabilities[component]
                );
        }
        return new(grid, v);
    }

    /// <summary>
    /// One step of expectation and maximisation: each tilt that has a floor learns from the states that it is likeliest
    /// to draw.
    /// </summary>
    public Tilt[] Update(Mixture mixture, IReadOnlyList<Tilt?> floors, IReadOnlyList<FailedState> states)
    {
        double[] importance = Importance(states);
        double[] weights = [.. states.Select((state, i) => importance[i] * mixture.WeightOf(state.Down))];

        Tilt[] tilts = [.. mixture.Tilts];
        foreach ((int index, Tilt tilt) in mixture.Tilts.Index())
        {
            if (floors[index] is not Tilt floor)
                continue;
            double[] own = [.. states.Select((state, i) => weights[i] * mixture.Shares[index] * Ratio(tilt, state))];
            tilts[index] = Update(tilt, floor, states, own);
        }
        return tilts;
    }

    /// <summary>How many times likelier a tilt makes a state than it truly is.</summary>
    private static double Ratio(Tilt tilt, FailedState state) => Math.Exp(tilt.LogRatio(state.Down));

    /// <summary>The Kullback-Leibler divergence of one chance from another.</summary>
    private static double Divergence(double chance, double u) =>
        chance * Math.Log(chance / u) + (1 - chance) * Math.Log((1 - chance) / (1 - u));

    /// <summary>Each component's weighted chance of being down, with identical components pooled.</summary>
    private double[] ChancesDown(IReadOnlyList<FailedState> states, double[] weights)
    {
        double[] chances = new double[grid.Components.Length];
        double total = weights.Sum();
        foreach ((FailedState state, double weight) in states.Zip(weights))
        {
            foreach (int component in state.Down)
                chances[component] += weight / total;
        }
        foreach (int[] pool in pools)
        {
            double mean = pool.Average(component => chances[component]);
            foreach (int component in pool)
                chances[component] = mean;
        }
        return chances;
    }
}

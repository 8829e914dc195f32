using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Training;

/// <summary>Trains a mixture with a tilt for each way to fail, since one tilt cannot cover several.</summary>
/// <remarks>
/// The tilts are: none; generation, in closed form; whatever the multilevel iteration finds; the network's cuts of one
/// branch, of two, and of a branch with the units near it; a scatter of outages; and generation and lines together.
/// For an AC network the multilevel iteration runs on the DC model.
/// The cuts and the refinements do not, since DC is blind to an outage that only voltage makes a loss.
/// </remarks>
internal sealed class Trainer(SimulatedSystem engine, IExecutor executor)
{
    private const int CycleLength = 20;
    private const int SamplesPerLevel = 1500;
    private const double EliteShare = 0.1;
    private const int MaxLevels = 6;
    private const int Refinements = 2;
    private const double ScatteredOutages = 2;

    private readonly Grid grid = engine.Grid;
    private readonly CrossEntropy crossEntropy = new(engine.Grid);
    private readonly Tilt none = Tilt.None(engine.Grid);
    private readonly Dictionary<WeatherSeries, HourSampler> hours = engine.Grid.Weather.ToDictionary(
        weather => weather,
        weather => new HourSampler(engine.Grid, weather)
    );
    private ulong samplesTaken;

    /// <summary>Roughly the counted work of training.</summary>
    public static double Work(SimulatedSystem engine) =>
        engine.Ac is { } ac
            ? (Samples(engine).OfCuts + Refinements * Samples(engine).PerRefinement) * ac.LikelyWork(0.5)
            : (3 * SamplesPerLevel * 3 + Refinements * Samples(engine).PerRefinement) * WorkPerState(engine);

    /// <summary>The mixture, and whether any state was found to fail.</summary>
    /// <param name="beyondControl">Whether to aim at the increment over the control variate, rather than at all loss.</param>
    public async Task<(Mixture Mixture, bool FoundLoss)> TrainAsync(bool beyondControl)
    {
        Tilt generation = new(grid, AnalyticalTilt.Given(grid, grid.YearKinds.SelectMany(NetLoads)));
        List<(Tilt Tilt, Tilt? Floor)> parts = [(none, null), (generation, null), (await ClimbLevelsAsync(), none)];
        int[][] singles = engine.HasNetwork ? CutSearchJob.Singles(grid) : [];
        Tilt[] cuts = singles.Length > 0 ? await TiltTowardsCutsAsync(singles) : [];
        parts.AddRange(cuts.Select(tilt => (tilt, (Tilt?)none)));
        if (singles.Length > 0)
        {
            parts.Add((Scatter(singles), null));
            parts.Add((new(grid, LinesOut(1, singles).Zip(generation.V, Math.Max)), new(grid, LinesOut(0.5, singles))));
        }

        Mixture sampled = Mixture.Of([.. parts.Select(part => part.Tilt)]);
        for (int pass = 1; ; pass++)
        {
            List<FailedState> states = await SampleAsync(
                engine,
                sampled,
                Samples(engine).PerRefinement,
                0,
                beyondControl
            );
            Tilt[] tilts =
            [
                .. crossEntropy
                    .Update(sampled, [.. parts.Select(part => part.Floor)], states)
                    .Zip(parts, (learnt, part) => cuts.Contains(part.Tilt) ? Keeping(part.Tilt, learnt) : learnt),
            ];
            if (pass == Refinements)
                return (CrossEntropy.Apportion(sampled, states, tilts, CycleLength), states.Count > 0);
            sampled = Mixture.Of(tilts);
        }
    }

    /// <summary>For each weather year.</summary>
    public HourSampler[] Hours => [.. grid.Weather.Select(weather => hours[weather])];

    /// <summary>
    /// The multilevel iteration. Each level is the extra load at which the worst tenth of a sample sheds; v is fitted to
    /// that tenth; and the level falls until it is the true load. With a network it looks for what a copper plate misses.
    /// </summary>
    public async Task<Tilt> ClimbLevelsAsync()
    {
        (Tilt tilt, SimulatedSystem dc) = (none, engine.AsDc());
        int rung = StateSamplingJob.LoadFactors.Length - 1;
        for (int level = 0; level < MaxLevels && rung > 0; level++)
        {
            List<FailedState> states = await SampleAsync(
                dc,
                Mixture.Of(tilt),
                SamplesPerLevel,
                rung,
                beyondControl: dc.HasNetwork
            );
            if (states.Count == 0)
                break;
            int quantile = states.Select(state => state.Rung).Order().Take((int)(EliteShare * SamplesPerLevel)).Last();

            // Rungs are coarse, so the tenth may lie on the same one as before. The states below it still show the way.
            rung = quantile == rung && states.Any(state => state.Rung < rung) ? rung - 1 : quantile;
            states.RemoveAll(state => state.Rung > rung);
            tilt = crossEntropy.Update(tilt, none, states, [.. states.Select(state => state.Weight)]);
        }
        return tilt;
    }

    /// <summary>Fewer for an AC network, whose states cost a hundred times more.</summary>
    private static (int OfCuts, int PerRefinement) Samples(SimulatedSystem engine) =>
        engine.Ac is null ? (20_000, 5000) : (2000, 1000);

    private static double WorkPerState(SimulatedSystem engine) =>
        engine.Ac?.LikelyWork(0.5) ?? 20.0 * (engine.Grid.Buses.Length + engine.Grid.Components.Length);

    private IEnumerable<(double LoadMw, double Weight)> NetLoads(YearKind yearKind) =>
        Enumerable
            .Range(0, yearKind.Hours)
            .Select(hour => (hours[yearKind.Weather].NetLoadMw(yearKind, hour), yearKind.Probability));

    /// <summary>Unavailabilities at which so many transmission outages are under way at a time.</summary>
    private double[] LinesOut(double count, int[][] singles) =>
        [.. grid.Components.Select(component => component.IsTransmission ? Math.Min(0.3, count / singles.Length) : 0)];

    /// <summary>A few branches out at a time, and as many more units than usual, whichever they are.</summary>
    /// <remarks>It meets the ways to fail that no search looks for. It is never refined, which would turn it to those that are known.</remarks>
    private Tilt Scatter(int[][] singles) =>
        new(
            grid,
            LinesOut(ScatteredOutages, singles)
                .Zip(grid.Components, (v, component) =>
                    component.IsGeneration
                        ? component.Unavailability + Math.Min(0.3, ScatteredOutages / grid.Units.Length)
                        : v
                )
        );

    /// <summary>A tilt towards cuts learns from a sample only what is in none of them. Otherwise it would drift to the worst, and starve the rest.</summary>
    private Tilt Keeping(Tilt cuts, Tilt learnt) =>
        new(grid, cuts.V.Select((v, c) => grid.Components[c].IsTransmission || v > none.V[c] ? v : learnt.V[c]));

    /// <summary>Each kind of cut gets a tilt of its own, since one that is shared seldom has all of a larger cut out.</summary>
    private async Task<Tilt[]> TiltTowardsCutsAsync(int[][] singles)
    {
        YearKind worst = grid.YearKinds.MaxBy(yearKind => yearKind.NetLoadMw(hours[yearKind.Weather].ByNetLoad[0]))!;
        CutSearch search = new(engine, worst, hours[worst.Weather], (job, count, states) =>
            RunAsync(job, count, states * WorkPerState(engine))
        );
        return
        [
            .. (await search.FindAsync(singles, Samples(engine).OfCuts))
                .Where(cuts => cuts.Count > 0)
                .Select(crossEntropy.TiltTowards),
        ];
    }

    private Task<List<FailedState>> SampleAsync(
        SimulatedSystem model,
        Mixture mixture,
        int count,
        int highestRung,
        bool beyondControl
    ) =>
        RunAsync(
            new StateSamplingJob(
                model,
                hours,
                mixture,
                RandomStream.Child(engine.Key("training"), samplesTaken++),
                highestRung,
                beyondControl
            ),
            count,
            WorkPerState(model)
        );

    private async Task<List<FailedState>> RunAsync(IJob<FailedStates> job, int count, double workPerItem) =>
        (await executor.RunAsync(new Batch<FailedStates>(job, 0, count, workPerItem) { IsTraining = true })).Items;
}

using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Control;
using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Sampling;
using Reliability.Core.Work;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Training;

/// <summary>Trains a mixture with a tilt for each way to fail, since one tilt cannot cover several.</summary>
/// <remarks>
/// The multilevel iteration runs on the network model's guide, if it has one. The refinements do not,
/// since a guide may be blind to some losses, as DC is to those that only voltage causes.
/// </remarks>
/// <param name="system">The system.</param>
/// <param name="ways">Its ways to fail.</param>
/// <param name="control">Its control variate, which is built only if it is needed.</param>
/// <param name="executor">Runs the samples.</param>
internal sealed class Trainer(
    SimulatedSystem system,
    KnownWays ways,
    Deferred<IControlVariate> control,
    IExecutor executor
)
{
    private const int CycleLength = 20;
    private const double EliteShare = 0.1;
    private const int MostLevels = 6;

    // The transmission outages that are under way at a time in the tilt that joins them with units.
    private const double JointOutages = 1;
    private const double LeastJointOutages = 0.5;
    private const double MostAddedUnavailability = 0.3;

    // Cuts of this many outages and more share a tilt. One with less than this share of the risk would only dilute it.
    private const int LargestCutSize = 3;
    private const double LeastShareOfCut = 0.001;
    private const double MostOfLosses = 0.5;

    private readonly Grid grid = system.Grid;
    private readonly CrossEntropy crossEntropy = new(system.Grid);
    private readonly YearKindDraw kinds = WayShares.OfKinds(system.Grid, [ways]);
    private readonly Tilt none = Tilt.None(system.Grid);
    private readonly Dictionary<WeatherSeries, HourSampler> hours = system.Grid.Weather.ToDictionary(
        weather => weather,
        weather => new HourSampler(system.Grid, weather)
    );
    private ulong samplesTaken;

    /// <summary>A sampler of the hours of each weather year.</summary>
    public HourSampler[] Hours => [.. grid.Weather.Select(weather => hours[weather])];

    /// <summary>The mixture, and whether any state was found to fail.</summary>
    /// <param name="beyondControl">
    /// Whether to aim at the increment over the control variate, and not at all loss.
    /// </param>
    public async Task<(Mixture Mixture, bool FoundLoss)> TrainAsync(bool beyondControl)
    {
        List<MixturePart> parts = await FirstPartsAsync();
        Tilt?[] floors = [.. parts.Select(part => part.Floor)];
        int count = TrainingEffort.StatesPerRefinement(system.Network);

        Mixture mixture = Mixture.Of([.. parts.Select(part => part.Tilt)]);
        for (int pass = 1; ; pass++)
        {
            List<FailedState> states = await SampleAsync(
                system,
                mixture,
                count,
                highestRung: 0,
                beyondControl ? control.Value : null
            );
            Tilt[] tilts = [.. parts.Zip(crossEntropy.Update(mixture, floors, states), Refined)];
            if (pass == TrainingEffort.Refinements)
                return (CrossEntropy.Apportion(mixture, states, tilts, CycleLength), states.Count > 0);
            mixture = Mixture.Of(tilts);
        }
    }

    /// <summary>
    /// The multilevel iteration. Each level is the extra load at which the worst tenth of a sample sheds, and the tilt
    /// is fitted to that tenth. The level falls until it is the true load. With a network, it looks for what a copper
    /// plate misses.
    /// </summary>
    public async Task<Tilt> ClimbLevelsAsync()
    {
        (SimulatedSystem guide, IControlVariate? guideControl) = Guide();
        Tilt tilt = none;
        int rung = StateSamplingJob.LoadFactors.Length - 1;
        for (int level = 0; level < MostLevels && rung > 0; level++)
        {
            List<FailedState> states = await SampleAsync(
                guide,
                Mixture.Of(tilt),
                TrainingEffort.StatesPerLevel,
                rung,
                guideControl
            );
            if (states.Count == 0)
                break;
            rung = NextRung(rung, states);
            states.RemoveAll(state => state.Rung > rung);
            tilt = crossEntropy.Update(tilt, floor: none, states, [.. states.Select(state => state.Weight)]);
        }
        return tilt;
    }

    private static int NextRung(int rung, List<FailedState> states)
    {
        const int Elite = (int)(EliteShare * TrainingEffort.StatesPerLevel);
        int ofElite = states.Select(state => state.Rung).Order().Take(Elite).Last();

        // Rungs are coarse, so the elite may reach the same one as before. The states below it still show the way.
        bool isStuck = ofElite == rung && states.Any(state => state.Rung < rung);
        return isStuck ? rung - 1 : ofElite;
    }

    /// <summary>The system on which to climb the levels, with its control unless it is a copper plate.</summary>
    private (SimulatedSystem System, IControlVariate? Control) Guide()
    {
        if (system.Network.NewGuide() is INetworkModel guide)
            return (system.Under(guide), guide.LimitsFlows ? new ControlVariate(guide) : null);
        return (system, system.Network.LimitsFlows ? control.Value : null);
    }

    /// <summary>
    /// No tilt, the optimum for generation, and what the multilevel iteration finds. A network adds its cuts, a scatter
    /// of outages, and generation together with lines.
    /// </summary>
    private async Task<List<MixturePart>> FirstPartsAsync()
    {
        Tilt generation = new(grid, AnalyticalTilt.Given(grid, grid.YearKinds.SelectMany(NetLoads)));
        List<MixturePart> parts = [new(none), new(generation), new(await ClimbLevelsAsync(), Floor: none)];

        int circuits = grid.Components.Count(cause => cause is { IsTransmission: true, Outage: not null });
        if (!system.Network.LimitsFlows || circuits == 0)
            return parts;

        foreach (Tilt towardsCuts in TiltsTowardsCuts())
            parts.Add(new(towardsCuts, Floor: none) { KeepsItsCuts = true });

        // The scatter is never refined, which would turn it to the ways that are known.
        parts.Add(new(new(grid, Scatter.Unavailabilities(grid))));

        Tilt joint = new(grid, LinesOut(JointOutages, circuits).Zip(generation.Unavailabilities, Math.Max));
        parts.Add(new(joint, Floor: new(grid, LinesOut(LeastJointOutages, circuits))));
        return parts;
    }

    private IEnumerable<(double LoadMw, double Weight)> NetLoads(YearKind yearKind)
    {
        HourSampler sampler = hours[yearKind.Weather];
        return Enumerable
            .Range(0, yearKind.Hours)
            .Select(hour => (sampler.NetLoadMw(yearKind, hour), yearKind.Probability));
    }

    /// <summary>Unavailabilities at which so many of all the transmission outages are under way at a time.</summary>
    private double[] LinesOut(double count, int among)
    {
        double unavailability = Math.Min(MostAddedUnavailability, count / among);
        return [.. grid.Components.Select(component => component.IsTransmission ? unavailability : 0)];
    }

    /// <summary>
    /// Each size of cut gets a tilt of its own, since a shared one seldom has all of a larger cut out.
    /// </summary>
    private IEnumerable<Tilt> TiltsTowardsCuts()
    {
        IEnumerable<ScoredWay> notable = ways.All.Where(way => way.Risk.ShareOf(ways.Risk) > LeastShareOfCut);
        IEnumerable<FailedState> cuts = notable.Where(way => way.Way.Outages.Forced.Length > 0).Select(AsCut);
        return cuts.GroupBy(cut => Math.Min(LargestCutSize, cut.Down.Length))
            .Select(ofSize => crossEntropy.TiltTowards([.. ofSize]));
    }

    /// <summary>A way's forced outages, with the members that are down in most of its losses.</summary>
    private FailedState AsCut(ScoredWay way)
    {
        IEnumerable<Exposure> usual = way.Rarity.Outages.Members.Where(member =>
            way.Rarity.Aim.Tilted(member, grid.Components[member.Component].Unavailability) > MostOfLosses
        );
        int[] down = [.. way.Way.Outages.Forced, .. usual.Select(member => member.Component)];
        return new(down, Rung: 0, Weight: way.Risk.Hours, ShedMw: way.Risk.EnergyMwh / way.Risk.Hours);
    }

    /// <summary>
    /// A tilt towards cuts learns from a sample only what is in none of them. Otherwise it would drift to the worst,
    /// and starve the rest.
    /// </summary>
    private Tilt Refined(MixturePart part, Tilt learnt)
    {
        if (!part.KeepsItsCuts)
            return learnt;
        double[] v = [.. learnt.Unavailabilities];
        foreach ((int index, Component component) in grid.Components.Index())
        {
            bool isInSomeCut = part.Tilt.Unavailabilities[index] > none.Unavailabilities[index];
            if (component.IsTransmission || isInSomeCut)
                v[index] = part.Tilt.Unavailabilities[index];
        }
        return new(grid, v);
    }

    private async Task<List<FailedState>> SampleAsync(
        SimulatedSystem sampled,
        Mixture mixture,
        int count,
        int highestRung,
        IControlVariate? beyond
    )
    {
        ulong key = RandomStream.Child(system.Key("training"), samplesTaken);
        samplesTaken++;
        StateSamplingJob job = new(sampled, kinds, hours, mixture, key, highestRung, beyond);
        FailedStates failed = await executor.TrainAsync(job, count, sampled.Network.Forecast.PerTrainingState);
        return failed.Items;
    }

    /// <summary>
    /// A tilt as it starts, and the least that refining may make it. With no floor, it is never refined.
    /// </summary>
    private sealed record MixturePart(Tilt Tilt, Tilt? Floor = null)
    {
        public bool KeepsItsCuts { get; init; }
    }
}

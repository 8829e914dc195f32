using Reliability.Core.Simulation;
using Reliability.Core.Ways;
using Reliability.Core.Ways.Search;
using Reliability.Studies.Execution;

namespace Reliability.Studies.Runs;

/// <summary>
/// Holds a run to its ways to fail. It says how many years it takes to sample them well, and learns further ones from
/// the losses that each round meets.
/// </summary>
internal sealed class WayWatch
{
    private const int MostRestarts = 4;

    // A run starts again on a new plan if what it has learnt would make the old one take this many times as long.
    private const double SlowdownThatRestarts = 2;

    private readonly bool hasControl;
    private readonly Dictionary<double, Shortage> shortageOfCov = [];
    private KnownWays[] systems;
    private RareRisk[] rareRisks;
    private int restarts;

    /// <param name="systems">
    /// The ways of the simulated system, and then those of any others that will be put through the same years.
    /// </param>
    /// <param name="job">The years.</param>
    public WayWatch(IReadOnlyList<KnownWays> systems, YearsJob job)
    {
        this.systems = [.. systems];
        hasControl = job.Control is not null;
        rareRisks = RareRisksUnder(job.Plan);
    }

    /// <summary>Makes a plan that draws some ways. It is null if the run must keep the plan that it has.</summary>
    public Func<IReadOnlyList<KnownWays>, SamplingPlan>? Replan { get; init; }

    /// <summary>Whether the notable buses must be sampled well too, and not only the system.</summary>
    public bool CoversBuses { get; init; } = true;

    /// <summary>The run gives up on its ways if they would take this many times the years of its target COV.</summary>
    public double Patience { get; init; } = double.PositiveInfinity;

    public RareRisk Rare => rareRisks[0];

    public bool WasCutShort => systems.Any(ways => ways.WasCutShort);

    /// <summary>The years after which no way that is met too seldom could move the answer by its tolerance.</summary>
    public Shortage ShortageAt(double cov)
    {
        if (!shortageOfCov.TryGetValue(cov, out Shortage shortage))
        {
            Shortage own = CoversBuses ? Rare.ForAll(cov) : Rare.ForSystem(cov);
            shortage = rareRisks.Skip(1).Select(other => other.ForSystem(cov)).Prepend(own).MaxBy(one => one.Years);
            shortageOfCov[cov] = shortage;
        }

        return shortage;
    }

    /// <summary>Learns from the heaviest losses so far. Returns a plan to start again with, or null to go on.</summary>
    public async Task<SamplingPlan?> ReviewAsync(StudyContext context, YearsJob job, YearsTally tally)
    {
        double yearsBefore = Math.Max(tally.Years, ShortageAt(context.Run.Cov).Years);
        FoundWays found = await LearnAsync(context, job.System, [.. tally.Of<HeaviestLosses>().States]);
        if (found.Ways.Count == 0)
            return null;

        systems = [systems[0].With(found), .. systems[1..]];
        rareRisks = RareRisksUnder(job.Plan);
        bool isSlowed = ShortageAt(context.Run.Cov).Years > SlowdownThatRestarts * yearsBefore;
        if (!isSlowed || Replan is null || restarts == MostRestarts || context.IsStopped)
            return null;

        restarts++;
        SamplingPlan plan = Replan(systems);
        rareRisks = RareRisksUnder(plan);
        return plan;
    }

    private Task<FoundWays> LearnAsync(StudyContext context, SimulatedSystem system, StateInHour[] states)
    {
        LearningJob job = new(systems[0], system, item => states[item]);
        double workPerState = system.Network.Forecast.PerTrainingState;
        return context.Executor.TrainAsync(job, states.Length, workPerState);
    }

    private RareRisk[] RareRisksUnder(SamplingPlan plan)
    {
        shortageOfCov.Clear();
        return [.. systems.Select(ways => new RareRisk(ways, plan.CarriedTo(ways.Grid), hasControl))];
    }
}

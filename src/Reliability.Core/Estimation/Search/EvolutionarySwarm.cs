using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>
/// Carvalho's search by evolutionary particle swarm optimisation (EPSO). A position has a real coordinate for each
/// pool, which rounds to the pool's number out.
/// </summary>
/// <remarks>
/// Each particle moves along with mutants, which are copies with other weights, and the fittest of that family
/// survives. A state scores only in the round that finds it, and the leader is the best of that round alone, so the
/// swarm spreads instead of converging.
/// </remarks>
internal sealed class EvolutionarySwarm(StateSpace space, ulong key) : IExplorer
{
    private const int FamilyCount = 20;
    private const int MutantsPerFamily = 2;

    // The standard deviation of the change in the logarithm of a weight.
    private const double MutationRate = 0.4;
    private const double MostWeight = 2;
    private const double ChanceToFollowLeader = 0.6;

    // Just under a half, so that every count has the same room and none rounds out of range.
    private const double Margin = 0.499;

    private readonly List<Particle[]> families = [];
    private RandomStream random = new(key);

    /// <summary>What a state was worth in the last round, from the least up.</summary>
    private enum Merit
    {
        /// <summary>It has not been evaluated.</summary>
        Negligible,

        /// <summary>An earlier round found it.</summary>
        Known,

        /// <summary>It is new, and sheds nothing.</summary>
        Served,

        /// <summary>It is new, and sheds load.</summary>
        Failed,
    }

    public IReadOnlyList<PooledState> Propose(StateArchive archive)
    {
        if (families.Count == 0)
        {
            while (families.Count < FamilyCount)
                families.Add([DrawParticle()]);
        }
        else
        {
            Evolve(archive);
        }
        IEnumerable<PooledState> states = families.SelectMany(family => family).Select(particle => particle.State);
        return [.. states.Where(state => !space.IsNegligible(state))];
    }

    /// <summary>
    /// A new failure scores its probability times its shed. Probability breaks the ties of the rest, which leads a lost
    /// swarm back.
    /// </summary>
    private static Fitness FitnessOf(Particle particle, StateArchive archive)
    {
        PooledState state = particle.State;
        if (archive.FindNew(state) is not VisitedState visit)
            return new(archive.Find(state) is null ? Merit.Negligible : Merit.Known, state.LogProbability);
        if (!visit.Risk.Fails)
            return new(Merit.Served, state.LogProbability);
        return new(Merit.Failed, state.LogProbability + Math.Log(visit.Risk.MeanShedMw));
    }

    private static Particle Fittest(Particle[] particles, StateArchive archive) =>
        particles.MaxBy(particle => FitnessOf(particle, archive))!;

    private static Particle RememberBest(Particle particle, StateArchive archive)
    {
        Fitness fitness = FitnessOf(particle, archive);

        // A failure is in the archive by the next round, so it is remembered only until anything else comes.
        if (fitness.Merit == Merit.Failed)
            return particle with { BestPosition = particle.Position, BestFitness = Fitness.Least };
        if (fitness.CompareTo(particle.BestFitness) > 0)
            return particle with { BestPosition = particle.Position, BestFitness = fitness };
        return particle;
    }

    private void Evolve(StateArchive archive)
    {
        Particle[] survivors = [.. families.Select(family => RememberBest(Fittest(family, archive), archive))];
        double[] leader = Fittest(survivors, archive).Position;
        families.Clear();
        foreach (Particle parent in survivors)
            families.Add(NextFamily(parent, leader));
    }

    private Particle[] NextFamily(Particle parent, double[] leader)
    {
        Particle[] family = new Particle[1 + MutantsPerFamily];
        family[0] = Move(parent, leader);
        for (int mutant = 1; mutant < family.Length; mutant++)
            family[mutant] = Move(Mutate(parent), leader);
        return family;
    }

    private Particle DrawParticle()
    {
        double[] position = [.. space.Pools.Select(DrawCoordinate)];
        return new()
        {
            Position = position,
            Velocity = new double[position.Length],
            State = StateOf(position),
            Weights = new(random.Next(), random.Next(), random.Next(), random.Next()),
            BestPosition = position,
            BestFitness = Fitness.Least,
        };
    }

    /// <summary>Draws a pool's number out, and then a point among those that round to it.</summary>
    private double DrawCoordinate(ComponentPool pool)
    {
        int down = pool.Members.Count(_ => random.Next() < pool.Unavailability);
        return down + Margin * (2 * random.Next() - 1);
    }

    private Particle Mutate(Particle parent)
    {
        (double inertia, double memory, double cooperation, double blur) = parent.Weights;
        return parent with { Weights = new(Vary(inertia), Vary(memory), Vary(cooperation), Vary(blur)) };
    }

    private double Vary(double weight) => Math.Min(MostWeight, weight * Math.Exp(MutationRate * DrawNormal()));

    private Particle Move(Particle particle, double[] leader)
    {
        Weights weights = particle.Weights;
        bool followsLeader = random.Next() < ChanceToFollowLeader;
        double[] position = new double[leader.Length];
        double[] velocity = new double[leader.Length];
        for (int pool = 0; pool < position.Length; pool++)
        {
            double from = particle.Position[pool];
            double toOwnBest = particle.BestPosition[pool] - from;
            double step = weights.Inertia * particle.Velocity[pool] + weights.Memory * toOwnBest;
            if (followsLeader)
            {
                double leaderAsSeen = leader[pool] + weights.Blur * DrawNormal();
                step += weights.Cooperation * (leaderAsSeen - from);
            }
            position[pool] = Math.Clamp(from + step, -Margin, space.Pools[pool].Members.Length + Margin);
            velocity[pool] = position[pool] - from;
        }
        return particle with { Position = position, Velocity = velocity, State = StateOf(position) };
    }

    private PooledState StateOf(double[] position) =>
        space.StateOf(Array.ConvertAll(position, coordinate => (int)Math.Round(coordinate)));

    /// <summary>A standard normal variate, by the Box-Muller transform.</summary>
    private double DrawNormal()
    {
        double radius = Math.Sqrt(-2 * Math.Log(random.Next()));
        return radius * double.CosPi(2 * random.Next());
    }

    /// <summary>How a particle moves.</summary>
    /// <param name="Inertia">The share of its velocity that it keeps.</param>
    /// <param name="Memory">The share of the way that it goes to its own best position.</param>
    /// <param name="Cooperation">The share of the way that it goes to the leader, if it follows.</param>
    /// <param name="Blur">The standard deviation of the error with which it sees the leader.</param>
    private readonly record struct Weights(double Inertia, double Memory, double Cooperation, double Blur);

    /// <summary>The higher merit is the fitter, and the score decides between equal merits.</summary>
    private readonly record struct Fitness(Merit Merit, double LogScore) : IComparable<Fitness>
    {
        public static Fitness Least => new(Merit.Negligible, double.NegativeInfinity);

        public int CompareTo(Fitness other) => (Merit, LogScore).CompareTo((other.Merit, other.LogScore));
    }

    private sealed record Particle
    {
        public required double[] Position { get; init; }

        public required double[] Velocity { get; init; }

        /// <summary>The state to which its position rounds.</summary>
        public required PooledState State { get; init; }

        public required Weights Weights { get; init; }

        public required double[] BestPosition { get; init; }

        public required Fitness BestFitness { get; init; }
    }
}

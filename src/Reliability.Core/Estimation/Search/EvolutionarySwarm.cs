using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>Carvalho's search by EPSO, with a real coordinate for each pool that rounds to its number out.</summary>
/// <remarks>
/// Each particle moves along with copies whose weights are mutated, and the fittest survives. A state scores only in the
/// round that finds it, and the leader is the best of that round alone, so the swarm spreads instead of converging.
/// </remarks>
internal sealed class EvolutionarySwarm(StateSpace space, ulong key) : IExplorer
{
    private const int Size = 20,
        Copies = 2;
    private const double MutationRate = 0.4,
        ChanceToFollow = 0.6,
        MostWeight = 2;

    // Just under a half, so that every count has the same room and none rounds out of range.
    private const double Margin = 0.499;

    private RandomStream random = new(key);
    private Particle[][] families = [];

    /// <summary>What a state was worth, from the least up.</summary>
    private enum Merit
    {
        Negligible,
        Known,
        Served,
        Failed,
    }

    public IReadOnlyList<PooledState> Propose(StateArchive archive)
    {
        if (families.Length == 0)
        {
            families = [.. Enumerable.Range(0, Size).Select(_ => new[] { Draw() })];
        }
        else
        {
            Particle[] survivors =
            [
                .. families.Select(family =>
                    Remember(family.MaxBy(particle => Fitness(particle.State, archive))!, archive)
                ),
            ];
            double[] leader = survivors.MaxBy(particle => Fitness(particle.State, archive))!.Position;
            families =
            [
                .. survivors.Select(parent =>
                    Enumerable
                        .Range(0, 1 + Copies)
                        .Select(copy => Move(copy == 0 ? parent : Mutate(parent), leader))
                        .ToArray()
                ),
            ];
        }
        return
        [
            .. families
                .SelectMany(family => family)
                .Select(particle => particle.State)
                .Where(state => !space.IsNegligible(state)),
        ];
    }

    /// <summary>Probability times shed for a new failure. Probability breaks the ties of the rest, which leads a lost swarm back.</summary>
    private static (Merit, double) Fitness(PooledState state, StateArchive archive) =>
        archive.FindNew(state) switch
        {
            { Risk.Fails: true } visit => (Merit.Failed, state.LogProbability + Math.Log(visit.Risk.MeanShedMw)),
            not null => (Merit.Served, state.LogProbability),
            null => (archive.Find(state) is null ? Merit.Negligible : Merit.Known, state.LogProbability),
        };

    /// <summary>A failure is in the archive by the next round, so it is remembered only until anything else comes.</summary>
    private static Particle Remember(Particle particle, StateArchive archive) =>
        Fitness(particle.State, archive) switch
        {
            (Merit.Failed, _) => particle with { Best = particle.Position, BestFitness = Particle.NoFitness },
            var fitness when fitness.CompareTo(particle.BestFitness) > 0 => particle with
            {
                Best = particle.Position,
                BestFitness = fitness,
            },
            _ => particle,
        };

    private Particle Draw()
    {
        double[] position =
        [
            .. space.Pools.Select(pool =>
                pool.Members.Count(_ => random.Next() < pool.Unavailability) + Margin * (2 * random.Next() - 1)
            ),
        ];
        return new(
            position,
            new double[position.Length],
            StateOf(position),
            position,
            new(random.Next(), random.Next(), random.Next(), random.Next())
        );
    }

    private Particle Mutate(Particle parent)
    {
        Weights old = parent.Weights;
        return parent with
        {
            Weights = new(Vary(old.Inertia), Vary(old.Memory), Vary(old.Cooperation), Vary(old.Blur)),
        };

        double Vary(double weight) => Math.Min(MostWeight, weight * Math.Exp(MutationRate * Normal()));
    }

    private Particle Move(Particle particle, double[] leader)
    {
        (double inertia, double memory, double cooperation, double blur) = particle.Weights;
        bool follows = random.Next() < ChanceToFollow;
        double[] position = new double[leader.Length],
            velocity = new double[leader.Length];
        for (int pool = 0; pool < position.Length; pool++)
        {
            double from = particle.Position[pool];
            double step =
                inertia * particle.Velocity[pool]
                + memory * (particle.Best[pool] - from)
                + (follows ? cooperation * (leader[pool] + blur * Normal() - from) : 0);
            position[pool] = Math.Clamp(from + step, -Margin, space.Pools[pool].Members.Length + Margin);
            velocity[pool] = position[pool] - from;
        }
        return particle with { Position = position, Velocity = velocity, State = StateOf(position) };
    }

    private PooledState StateOf(double[] position) =>
        space.StateOf(Array.ConvertAll(position, coordinate => (int)Math.Round(coordinate)));

    private double Normal() => Math.Sqrt(-2 * Math.Log(random.Next())) * double.CosPi(2 * random.Next());

    /// <summary>Blur is the standard deviation of the error with which a particle sees the leader.</summary>
    private readonly record struct Weights(double Inertia, double Memory, double Cooperation, double Blur);

    private sealed record Particle(
        double[] Position,
        double[] Velocity,
        PooledState State,
        double[] Best,
        Weights Weights
    )
    {
        public static readonly (Merit, double) NoFitness = (Merit.Negligible, double.NegativeInfinity);

        public (Merit, double) BestFitness { get; init; } = NoFitness;
    }
}

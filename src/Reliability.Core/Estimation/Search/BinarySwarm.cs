using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>Ben-Idris's dynamically directed binary swarm, with a bit for each component.</summary>
/// <remarks>
/// Particles are drawn both to the most probable states seen and to those that shed most. One that has just served its load
/// heeds only the shed, and one that has just failed only the probability, which keeps the swarm near the border.
/// </remarks>
internal sealed class BinarySwarm(StateSpace space, ulong key) : IExplorer
{
    private const int Size = 50;
    private const double FirstPull = 2,
        MostImbalance = 10;

    private readonly int[] poolOfBit = [.. space.Pools.SelectMany((pool, index) => pool.Members.Select(_ => index))];
    private readonly List<Particle> particles = [];
    private readonly Best likeliest = new(),
        deepest = new();
    private RandomStream random = new(key);

    // A bit is set with the chance 1 / (1 + exp(-velocity)), so this first limit keeps that between 0.1 and 0.9.
    private double mostVelocity = 2.2;

    // Multiplies the pull of probability and divides that of shed.
    private double balance = 1;
    private double failingShare;

    public IReadOnlyList<PooledState> Propose(StateArchive archive)
    {
        if (particles.Count == 0)
        {
            particles.AddRange(Enumerable.Range(0, Size).Select(_ => Draw()));
        }
        else
        {
            Learn(archive);
            particles.ForEach(particle => Move(particle, archive.FindNew(particle.State)?.Risk.Fails));
        }
        return [.. particles.Select(particle => particle.State).Where(state => !space.IsNegligible(state))];
    }

    private Particle Draw()
    {
        double[] unavailabilities = [.. poolOfBit.Select(pool => space.Pools[pool].Unavailability)];
        bool[] isOut = [.. unavailabilities.Select(u => random.Next() < u)];
        return new([.. unavailabilities.Select(u => Math.Clamp(Math.Log(u / (1 - u)), -mostVelocity, mostVelocity))])
        {
            IsOut = isOut,
            State = StateOf(isOut),
        };
    }

    private void Learn(StateArchive archive)
    {
        int fresh = 0;
        foreach (Particle particle in particles)
        {
            if (archive.FindNew(particle.State) is not Visit visit)
                continue;
            fresh++;
            likeliest.Offer(particle.IsOut, visit.State.Probability);
            particle.Likeliest.Offer(particle.IsOut, visit.State.Probability);
            deepest.Offer(particle.IsOut, visit.Risk.MostShedMw);
            particle.Deepest.Offer(particle.IsOut, visit.Risk.MostShedMw);
        }

        double share = archive.Probability > 0 ? archive.Lolp / archive.Probability : 0,
            change = share - failingShare;
        (failingShare, balance) = (
            share,
            Math.Clamp(balance * Math.Exp(100 * change), 1 / MostImbalance, MostImbalance)
        );
        if (
            fresh
            < Size
                * (
                    archive.Rounds <= 10 ? 0.8
                    : archive.Rounds <= 20 ? 0.5
                    : 0.2
                )
        )
            mostVelocity = change > 0 ? 2 : 4;
    }

    /// <param name="particle">What to move.</param>
    /// <param name="hasFailed">Null unless its state was new.</param>
    private void Move(Particle particle, bool? hasFailed)
    {
        double toProbability = hasFailed == false ? 0 : FirstPull * balance,
            toShed = hasFailed == true ? 0 : FirstPull / balance;
        bool[] isOut = new bool[poolOfBit.Length];
        for (int bit = 0; bit < isOut.Length; bit++)
        {
            double pull =
                toProbability * (Pull(particle.Likeliest, bit) + Pull(likeliest, bit))
                + toShed * (Pull(particle.Deepest, bit) + Pull(deepest, bit));
            particle.Velocity[bit] = Math.Clamp(particle.Velocity[bit] + pull, -mostVelocity, mostVelocity);
            isOut[bit] = random.Next() * (1 + Math.Exp(-particle.Velocity[bit])) < 1;
        }
        (particle.IsOut, particle.State) = (isOut, StateOf(isOut));

        double Pull(Best best, int bit) =>
            best.IsOut is null || best.IsOut[bit] == particle.IsOut[bit] ? 0
            : best.IsOut[bit] ? random.Next()
            : -random.Next();
    }

    private PooledState StateOf(bool[] isOut)
    {
        int[] counts = new int[space.Pools.Length];
        for (int bit = 0; bit < isOut.Length; bit++)
            counts[poolOfBit[bit]] += isOut[bit] ? 1 : 0;
        return space.StateOf(counts);
    }

    private sealed class Particle(double[] velocity)
    {
        public double[] Velocity => velocity;

        public required bool[] IsOut { get; set; }

        public required PooledState State { get; set; }

        public Best Likeliest { get; } = new();

        public Best Deepest { get; } = new();
    }

    /// <summary>The position with the highest score so far; null until one has scored.</summary>
    private sealed class Best
    {
        private double highest;

        public bool[]? IsOut { get; private set; }

        public void Offer(bool[] isOut, double score)
        {
            if (score > highest)
                (IsOut, highest) = (isOut, score);
        }
    }
}

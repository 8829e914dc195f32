using Reliability.Core.Numerics;

namespace Reliability.Core.Estimation.Search;

/// <summary>Ben-Idris's dynamically directed binary swarm, with a bit for each component.</summary>
/// <remarks>
/// Particles are drawn both to the most probable states seen and to the deepest, which are those that shed most. One
/// that has just served its load heeds only the shed, and one that has just failed heeds only the probability. That
/// keeps the swarm near the border between the two.
/// </remarks>
internal sealed class BinarySwarm(StateSpace space, ulong key) : IExplorer
{
    private const int ParticleCount = 50;

    // The strength of each of the two pulls while there is no bias.
    private const double FirstPull = 2;

    // The logarithm of the bias moves by so many times the change in the failing share.
    private const double BiasGain = 100;
    private const double MostBias = 10;

    // A bit is set with the chance 1 / (1 + exp(-velocity)), so the first limit keeps that between 0.1 and 0.9.
    private const double FirstVelocityLimit = 2.2;

    // After a round with too few new states: the low limit if the failing share rose, and otherwise the high one.
    private const double LowVelocityLimit = 2;
    private const double HighVelocityLimit = 4;

    private readonly int[] poolOfBit = [.. space.Pools.SelectMany((pool, index) => pool.Members.Select(_ => index))];
    private readonly List<Particle> particles = [];
    private readonly BestPosition likeliest = new();
    private readonly BestPosition deepest = new();
    private RandomStream random = new(key);
    private double velocityLimit = FirstVelocityLimit;

    // It multiplies the pull of probability, and divides that of shed.
    private double bias = 1;

    // The share of the visited probability in which load is lost.
    private double failingShare;

    public IReadOnlyList<PooledState> Propose(StateArchive archive)
    {
        if (particles.Count == 0)
        {
            while (particles.Count < ParticleCount)
                particles.Add(DrawParticle());
        }
        else
        {
            int newStates = RememberBests(archive);
            Adapt(archive, newStates);
            foreach (Particle particle in particles)
                Move(particle, archive.FindNew(particle.State));
        }
        return [.. particles.Select(particle => particle.State).Where(state => !space.IsNegligible(state))];
    }

    /// <summary>The share of the particles that should find a new state in a round.</summary>
    private static double ExpectedNewShare(int round) =>
        round switch
        {
            <= 10 => 0.8,
            <= 20 => 0.5,
            _ => 0.2,
        };

    /// <summary>Draws each bit at its unavailability, and gives it the velocity nearest to that chance.</summary>
    private Particle DrawParticle()
    {
        bool[] isOut = new bool[poolOfBit.Length];
        double[] velocity = new double[poolOfBit.Length];
        for (int bit = 0; bit < isOut.Length; bit++)
        {
            double unavailability = space.Pools[poolOfBit[bit]].Unavailability;
            isOut[bit] = random.Next() < unavailability;
            velocity[bit] = WithinLimit(Math.Log(unavailability / (1 - unavailability)));
        }
        return new(velocity) { IsOut = isOut, State = StateOf(isOut) };
    }

    /// <summary>Scores each particle whose state the last round found. Returns how many there were.</summary>
    private int RememberBests(StateArchive archive)
    {
        int newStates = 0;
        foreach (Particle particle in particles)
        {
            if (archive.FindNew(particle.State) is not VisitedState visit)
                continue;
            newStates++;
            likeliest.Consider(particle.IsOut, visit.State.Probability);
            particle.Likeliest.Consider(particle.IsOut, visit.State.Probability);
            deepest.Consider(particle.IsOut, visit.Risk.MostShedMw);
            particle.Deepest.Consider(particle.IsOut, visit.Risk.MostShedMw);
        }
        return newStates;
    }

    /// <summary>Leans to probable states as the failing share rises, and to deep ones as it falls.</summary>
    private void Adapt(StateArchive archive, int newStates)
    {
        double share = archive.Probability > 0 ? archive.Lolp / archive.Probability : 0;
        double rise = share - failingShare;
        failingShare = share;
        bias = Math.Clamp(bias * Math.Exp(BiasGain * rise), 1 / MostBias, MostBias);

        if (newStates < ParticleCount * ExpectedNewShare(archive.Rounds))
            velocityLimit = rise > 0 ? LowVelocityLimit : HighVelocityLimit;
    }

    /// <param name="particle">What to move.</param>
    /// <param name="newVisit">What the last round found at its state; null unless that state was new.</param>
    private void Move(Particle particle, VisitedState? newVisit)
    {
        bool hasJustServed = newVisit is { Risk.Fails: false };
        bool hasJustFailed = newVisit is { Risk.Fails: true };
        double weightOfProbability = hasJustServed ? 0 : FirstPull * bias;
        double weightOfShed = hasJustFailed ? 0 : FirstPull / bias;

        // A new array, since the best positions keep the old one.
        bool[] isOut = new bool[poolOfBit.Length];
        for (int bit = 0; bit < isOut.Length; bit++)
        {
            double toLikeliest = DrawPull(particle, particle.Likeliest, bit) + DrawPull(particle, likeliest, bit);
            double toDeepest = DrawPull(particle, particle.Deepest, bit) + DrawPull(particle, deepest, bit);
            double pull = weightOfProbability * toLikeliest + weightOfShed * toDeepest;
            double velocity = WithinLimit(particle.Velocity[bit] + pull);
            particle.Velocity[bit] = velocity;
            isOut[bit] = random.Next() * (1 + Math.Exp(-velocity)) < 1;
        }
        particle.IsOut = isOut;
        particle.State = StateOf(isOut);
    }

    /// <summary>A pull of random strength on one bit towards a best position, or none if it is there already.</summary>
    private double DrawPull(Particle particle, BestPosition best, int bit)
    {
        if (best.IsOut is null || best.IsOut[bit] == particle.IsOut[bit])
            return 0;
        double strength = random.Next();
        return best.IsOut[bit] ? strength : -strength;
    }

    private double WithinLimit(double velocity) => Math.Clamp(velocity, -velocityLimit, velocityLimit);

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

        public BestPosition Likeliest { get; } = new();

        public BestPosition Deepest { get; } = new();
    }

    /// <summary>The position with the highest score so far.</summary>
    private sealed class BestPosition
    {
        private double highestScore;

        /// <summary>Null until some position has scored above 0.</summary>
        public bool[]? IsOut { get; private set; }

        public void Consider(bool[] isOut, double score)
        {
            if (score > highestScore)
            {
                highestScore = score;
                IsOut = isOut;
            }
        }
    }
}

using Reliability.Core.Model;

namespace Reliability.Tests.Support;

/// <summary>
/// A random ring of up to eight buses that seldom loses load, and does so in several ways. It is small enough to
/// enumerate.
/// </summary>
internal static class RareSystem
{
    /// <summary>The system under the load curve of another study, and its indices by enumeration.</summary>
    public static async Task<(Study Study, CriticalStatesResult Exact)> DrawAsync(Study withLoad, int seed)
    {
        Random random = new(seed);
        int size = random.Next(4, 9);
        Bus[] buses = [.. Enumerable.Range(0, size).Select(i => new Bus($"B{i}", i == 0 ? 0 : random.Next(10, 100)))];
        double loadMw = buses.Sum(bus => bus.PeakLoadMw);
        Generator[] units = DrawUnits(random, size, loadMw);
        List<Branch> lines = DrawLines(random, size, loadMw);

        Study study = withLoad with
        {
            System = withLoad.System with { Buses = [.. buses], Generators = [.. units], Branches = [.. lines] },
            Settings = new() { Seed = seed },
        };
        Study enumeration = study with
        {
            Settings = new() { Kind = StudyKind.CriticalStates, MaxStates = 8000 },
        };
        return (study, (CriticalStatesResult)await StudyRunner.RunAnyAsync(enumeration));
    }

    /// <summary>
    /// By how many standard errors LOLE and EENS are off. LOLE's upper bound is close, and shows that EENS's lower one
    /// is too.
    /// </summary>
    public static double[] Deviations(AdequacyIndices found, CriticalStatesResult exact) =>
        [
            (found.LoleHoursPerYear.Value - exact.LoleHoursPerYear.Low) / found.LoleHoursPerYear.StandardError,
            (found.EensMwhPerYear.Value - exact.EensMwhPerYear.Low) / found.EensMwhPerYear.StandardError,
        ];

    private static Generator[] DrawUnits(Random random, int size, double loadMw)
    {
        double capacityMw = loadMw * (1.3 + 2 * random.NextDouble());
        double[] shares = [.. Enumerable.Range(0, random.Next(3, 6)).Select(_ => 0.3 + random.NextDouble())];
        int[] counts = [.. shares.Select(_ => random.Next(1, 5))];
        return [.. shares.Select(DrawPlant)];

        Generator DrawPlant(double share, int i) =>
            new($"G{i}", $"B{random.Next(size)}", Math.Round(capacityMw * share / shares.Sum() / counts[i]))
            {
                Count = counts[i],
                Outage = new(random.Next(900, 4000), random.Next(20, 80)),
            };
    }

    /// <summary>One ring in three is left open, and there are up to three chords.</summary>
    private static List<Branch> DrawLines(Random random, int size, double loadMw)
    {
        double ratingMw = loadMw * (0.4 + random.NextDouble());
        int count = size + random.Next(0, 4);
        List<Branch> lines = [];
        for (int i = 0; i < count; i++)
        {
            bool isChord = i >= size;
            int from = isChord ? random.Next(size) : i;
            int to = (from + 1 + (isChord ? random.Next(size - 1) : 0)) % size;
            bool isLeftOpen = i == size - 1 && random.Next(3) == 0;
            if (isLeftOpen)
                continue;

            Branch line = new($"L{i}", $"B{from}", $"B{to}", 0.05 + 0.2 * random.NextDouble())
            {
                RatingMw = ratingMw,
                Outage = new(random.Next(8000, 40000), random.Next(5, 30)),
            };
            lines.Add(line);
        }
        return lines;
    }
}

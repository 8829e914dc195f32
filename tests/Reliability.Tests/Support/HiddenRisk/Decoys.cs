using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>Adds what draws a sampler's attention away from the risk.</summary>
internal static class Decoys
{
    private const double SmallestLoadMw = 0.02;
    private const double LargestLoadMw = 8;

    /// <summary>A small load on one poor line. Its many short losses soon make a run look precise.</summary>
    public static void AddFrequentLoss(Sketch sketch, string host)
    {
        Dice dice = sketch.Dice;
        double repairHours = dice.Between(1, 5);
        double unavailability = repairHours * dice.Between(2, 25) / OutageModel.HoursPerRateYear;
        double loadMw = Math.Clamp(
            sketch.RiskMw * dice.Between(0.5, 10) / unavailability,
            SmallestLoadMw,
            LargestLoadMw
        );
        Bus rural = sketch.AddBus("Rural", loadMw);
        sketch.AddBranch(host, rural.Id, reactancePu: 0.5, ratingMw: 20, Dice.Outage(unavailability, repairHours));
        sketch.Note("frequent small loss");
    }

    /// <summary>
    /// Dozens of lines, in spurs of three circuits and loops of two. Most such districts are harmless. In the others no
    /// one cut matters, but their sum does.
    /// </summary>
    public static void AddDistrict(Sketch sketch, string[] hosts)
    {
        Dice dice = sketch.Dice;
        int linesBefore = sketch.Branches.Count;
        int stations = dice.Whole(8, 30);
        double stationMw = dice.Between(3, 15);
        bool isHarmless = dice.Chance(0.7);
        double riskMw = isHarmless ? 1e-3 * sketch.RiskMw : sketch.DrawRiskMw();
        double unavailability = Math.Min(Math.Cbrt(riskMw / (stations * stationMw)), isHarmless ? 2e-3 : 1e-2);
        OutageModel outage = Dice.Outage(unavailability, dice.Between(4, 30));

        string[] ids = [.. Enumerable.Range(1, stations).Select(number => sketch.AddBus($"S{number}", stationMw).Id)];
        int inLoop = dice.OneOf(0, 2, 3);
        foreach (string station in ids[inLoop..])
            sketch.AddCircuits(3, dice.OneOf(hosts), station, 4 * stationMw, outage);
        if (inLoop > 0)
        {
            string[] stops = [hosts[0], .. ids[..inLoop], hosts[0]];
            foreach ((string from, string to) in stops.Zip(stops.Skip(1)))
                sketch.AddCircuits(2, from, to, 4 * stationMw * inLoop, outage);
        }
        sketch.Note($"{sketch.Branches.Count - linesBefore} {(isHarmless ? "harmless lines" : "lines in small cuts")}");
    }
}

using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Simulation;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>A way to fail with the estimate of its risk.</summary>
/// <param name="Way">The way.</param>
/// <param name="Risk">The loss to expect by it in a year.</param>
/// <param name="Rarity">How seldom it comes up.</param>
/// <param name="Kind">The kind of year of the day that has most of its risk.</param>
/// <param name="Hour">That day's worst hour.</param>
internal sealed record ScoredWay(Way Way, Loss Risk, Rarity Rarity, int Kind, int Hour)
{
    // A loss that is certain has no sampling error, which counts as this many independent episodes for each.
    private const double MostCertainty = 1e6;

    /// <summary>What its stores and time-limited resources count for in that hour.</summary>
    public double ReservesMw { get; init; }

    /// <summary>Null if the way has no risk.</summary>
    public static ScoredWay? Of(Grid grid, Way way, WayScorer scorer)
    {
        List<DayRisk> days = scorer.Days(way);
        if (days.Count == 0)
            return null;

        KindSums[] kinds = new KindSums[grid.YearKinds.Length];
        Loss risk = default;
        DayRisk worst = days[0];
        foreach (DayRisk day in days)
        {
            ref KindSums sums = ref kinds[day.Kind];
            sums.Loss += day.Loss;
            sums.Episodes += day.Episodes;
            sums.HighestChance = Math.Max(sums.HighestChance, day.Worst.Chance);
            risk += day.Loss * grid.YearKinds[day.Kind].Probability;
            worst = ExpectedMwh(day) > ExpectedMwh(worst) ? day : worst;
        }

        if (!(risk.EnergyMwh > 0))
            return null;

        KindRarity[] rarities = [.. kinds.Zip(grid.YearKinds, (sums, kind) => sums.AsRarity(kind.Probability, risk))];
        WayOutages outages = way.Outages with { Members = worst.Worst.Tail.Members };
        return new(way, risk, new(way.Key, outages, worst.Worst.Aim, rarities), worst.Kind, worst.Worst.Hour)
        {
            ReservesMw = worst.Worst.ReservesMw,
        };

        double ExpectedMwh(DayRisk day) => grid.YearKinds[day.Kind].Probability * day.Loss.EnergyMwh;
    }

    public static ScoredWay Read(BinaryReader reader)
    {
        Way way = Way.Read(reader);
        Loss risk = reader.ReadArray<Loss>().Single();
        WayOutages outages = reader.ReadBoolean()
            ? way.Outages
            : way.Outages with
            {
                Members = reader.ReadArray<Exposure>(),
            };
        Rarity rarity = new(way.Key, outages, reader.ReadArray<Aim>().Single(), reader.ReadArray<KindRarity>());
        return new(way, risk, rarity, Kind: reader.ReadInt32(), Hour: reader.ReadInt32())
        {
            ReservesMw = reader.ReadDouble(),
        };
    }

    public void Write(BinaryWriter writer)
    {
        Way.Write(writer);
        writer.WriteArray(Risk);
        bool hasAllMembers = Rarity.Outages.Members.Length == Way.Outages.Members.Length;
        writer.Write(hasAllMembers);
        if (!hasAllMembers)
            writer.WriteArray<Exposure>(Rarity.Outages.Members);

        writer.WriteArray(Rarity.Aim);
        writer.WriteArray<KindRarity>(Rarity.Kinds);
        writer.Write(Kind);
        writer.Write(Hour);
        writer.Write(ReservesMw);
    }

    private struct KindSums
    {
        public Loss Loss;
        public double Episodes;
        public double HighestChance;

        /// <summary>An outage that is under way when the year begins is an episode too.</summary>
        public readonly KindRarity AsRarity(double probability, Loss ofAllKinds)
        {
            double certainty = 1 / Math.Max(1 / MostCertainty, 1 - HighestChance);
            double shareOfRisk = probability * Loss.EnergyMwh / ofAllKinds.EnergyMwh;
            return new(shareOfRisk, certainty * Loss.Hours, certainty * (Episodes + HighestChance));
        }
    }
}

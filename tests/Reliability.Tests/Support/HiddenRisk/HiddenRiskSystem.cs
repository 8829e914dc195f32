using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>
/// A system that is drawn to mislead a sampler: it has several ways to fail, of like risk and very unlike chance. It is
/// small enough for <see cref="Truths.TrueRisk"/>.
/// </summary>
/// <param name="Study">It has the default settings, but for its load uncertainty and its seed.</param>
/// <param name="Features">What was built into it, in a line.</param>
/// <param name="Safeguards">The ids of some units, branches and links whose capacity value is worth asking.</param>
internal sealed record HiddenRiskSystem(Study Study, string Features, IReadOnlyList<string> Safeguards)
{
    private static readonly string[] PocketNames = ["Town", "Port", "Mine"];

    /// <summary>The same number always gives the same system, and is its study's seed.</summary>
    public static HiddenRiskSystem Draw(int number)
    {
        string name = $"hidden-{number}";
        Sketch sketch = new(name);
        Dice dice = sketch.Dice;
        string[] core = AddCoreBuses(sketch);

        // Each of these multiplies the states to enumerate, so no system has them all.
        bool hasDistrict = dice.Chance(core.Length == 1 ? 0.35 : 0.1);
        bool isCrowded = hasDistrict || core.Length > 1;
        AddPockets(sketch, core, count: isCrowded ? dice.OneOf(1, 1, 2) : dice.OneOf(1, 2, 2, 3));
        if (dice.Chance(0.45))
            Decoys.AddFrequentLoss(sketch, dice.OneOf(core));
        if (hasDistrict)
            Decoys.AddDistrict(sketch, core);
        if (core.Length > 1)
            AddCoreLines(sketch, core);
        MainSupply.Add(sketch, core);
        if (dice.Chance(0.1))
        {
            sketch.Buses[0] = sketch.Buses[0] with { Priority = dice.OneOf(-1, 1) };
            sketch.Note("priorities");
        }

        StudySettings settings = new() { Seed = number, LoadUncertainty = sketch.Climate.LoadUncertainty };
        Study study = new(name, sketch.ToSystem()) { Settings = settings };
        return new(study, string.Join("; ", sketch.Features), sketch.Safeguards);
    }

    private static string[] AddCoreBuses(Sketch sketch)
    {
        Dice dice = sketch.Dice;
        string[] ids = [.. Enumerable.Range(1, dice.OneOf(1, 1, 1, 3, 4)).Select(number => $"Core{number}")];
        foreach (string id in ids)
            sketch.AddBus(id, dice.Between(60, 900) / ids.Length);
        return ids;
    }

    private static void AddPockets(Sketch sketch, string[] core, int count)
    {
        Dice dice = sketch.Dice;
        foreach ((int index, string id) in PocketNames[..count].Index())
        {
            bool isFirst = index == 0;
            string series = isFirst && sketch.Climate.HasWorks ? Climate.WorksSeries : Bus.DefaultSeries;
            bool mayNest = isFirst && count < PocketNames.Length && dice.Chance(count == 1 ? 0.35 : 0.1);
            Pocket.Add(sketch, new(id, dice.Between(15, 250)) { Series = series }, core, mayNest);
        }
    }

    /// <summary>A ring that survives any one outage. In a tight one, that holds only up to the usual peak.</summary>
    private static void AddCoreLines(Sketch sketch, string[] core)
    {
        Dice dice = sketch.Dice;
        Bus[] awayFromSupply = [.. sketch.Buses.Skip(1)];
        double usualPeakMw = awayFromSupply.Sum(bus => bus.PeakLoadMw);
        bool isTight = dice.Chance(0.4);
        double ratingMw = isTight ? 1.01 * usualPeakMw : 1.1 * sketch.Climate.LoadOf(awayFromSupply).HighestMw;

        // Any pair of the ring's lines cuts off some of that load.
        double unavailability = Math.Clamp(Math.Sqrt(0.3 * sketch.DrawRiskMw() / usualPeakMw), 1e-5, 3e-3);
        foreach ((int index, string from) in core.Index())
        {
            string to = core[(index + 1) % core.Length];
            sketch.AddBranch(from, to, dice.Between(0.01, 0.06), ratingMw, dice.Outage(unavailability));
        }
        sketch.Note($"{(isTight ? "tight " : "")}ring x{core.Length}");
        if (dice.Chance(0.25))
        {
            Branch[] ring = [.. sketch.Branches.TakeLast(core.Length)];
            sketch.AddCommonMode(
                [ring[0], dice.OneOf(ring[1..])],
                unavailability * unavailability * dice.Between(0.5, 10)
            );
            sketch.Note("common mode in the ring");
        }
    }
}

using Reliability.Core.Model;
using Reliability.Formats.SystemTables.Inventories;

namespace Reliability.Formats.SystemTables.Outages;

/// <summary>The outage data of the IEEE RTS-79, for equipment that has none of its own.</summary>
internal static class TypicalOutages
{
    // Halfway between the RTS's two voltages.
    private const double HighVoltageKv = 184;

    private static readonly (double SizeMw, OutageModel Outage)[] Units =
    [
        (12, new(2940, 60)),
        (20, new(450, 50)),
        (50, new(1980, 20)),
        (76, new(1960, 40)),
        (100, new(1200, 50)),
        (155, new(960, 40)),
        (197, new(950, 50)),
        (350, new(1150, 100)),
        (400, new(1100, 150)),
    ];

    // Lines have the means over the RTS's twelve 138 kV and twenty-one 230 kV circuits.
    private static readonly OutageModel LowVoltageLine = OutageModel.FromRate(0.38, 12);
    private static readonly OutageModel HighVoltageLine = OutageModel.FromRate(0.39, 11);
    private static readonly OutageModel Transformer = OutageModel.FromRate(0.02, 768);

    /// <summary>Gives data to every item that lacks them, and returns the sentence that says so; null if none does.</summary>
    public static string? Fill(
        OutageLedger ledger,
        PowerSystem system,
        IReadOnlyDictionary<string, double> busKv,
        IReadOnlySet<string> transformers
    )
    {
        HashSet<EquipmentKey> lacking = [.. ledger.Lacking(system)];
        foreach (Generator unit in system.Generators)
            Offer(
                new(EquipmentKind.Generator, unit.Id),
                Units.MinBy(typical => Math.Abs(typical.SizeMw - unit.CapacityMw)).Outage
            );
        foreach (Branch branch in system.Branches)
        {
            OutageModel line =
                busKv.GetValueOrDefault(branch.From, HighVoltageKv) < HighVoltageKv ? LowVoltageLine : HighVoltageLine;
            Offer(new(EquipmentKind.Branch, branch.Id), transformers.Contains(branch.Id) ? Transformer : line);
        }
        foreach (DcLink link in system.Links)
            Offer(new(EquipmentKind.Link, link.Id), HighVoltageLine);

        return lacking.Count == 0
            ? null
            : $"The outage data of {EquipmentKey.Count(lacking)} are assumed: they are typical values from the IEEE RTS-79, not this system's own.";

        void Offer(EquipmentKey item, OutageModel outage)
        {
            if (lacking.Contains(item))
                ledger.Add(item, outage);
        }
    }
}

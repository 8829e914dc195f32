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
        (12, new(MttfHours: 2940, MttrHours: 60)),
        (20, new(MttfHours: 450, MttrHours: 50)),
        (50, new(MttfHours: 1980, MttrHours: 20)),
        (76, new(MttfHours: 1960, MttrHours: 40)),
        (100, new(MttfHours: 1200, MttrHours: 50)),
        (155, new(MttfHours: 960, MttrHours: 40)),
        (197, new(MttfHours: 950, MttrHours: 50)),
        (350, new(MttfHours: 1150, MttrHours: 100)),
        (400, new(MttfHours: 1100, MttrHours: 150)),
    ];

    // Lines have the means over the RTS's twelve 138 kV and twenty-one 230 kV circuits.
    private static readonly OutageModel Line138Kv = OutageModel.FromRate(failuresPerYear: 0.38, repairHours: 12);
    private static readonly OutageModel Line230Kv = OutageModel.FromRate(failuresPerYear: 0.39, repairHours: 11);
    private static readonly OutageModel Transformer = OutageModel.FromRate(failuresPerYear: 0.02, repairHours: 768);

    /// <summary>
    /// Gives data to every item that lacks them, and returns the sentence that says so; null if none lacks them.
    /// </summary>
    public static string? Fill(
        OutageLedger ledger,
        PowerSystem system,
        IReadOnlyDictionary<string, double> busKv,
        IReadOnlySet<string> transformers
    )
    {
        HashSet<EquipmentKey> lacking = [.. ledger.Lacking(system)];
        if (lacking.Count == 0)
            return null;

        foreach (Generator unit in system.Generators)
            Offer(EquipmentKey.Of(unit), OfNearestUnit(unit.CapacityMw));
        foreach (Branch branch in system.Branches)
            Offer(EquipmentKey.Of(branch), transformers.Contains(branch.Id) ? Transformer : OfLine(branch, busKv));
        foreach (DcLink link in system.Links)
            Offer(EquipmentKey.Of(link), Line230Kv);

        return $"The outage data of {EquipmentKey.Count(lacking)} are assumed: "
            + "they are typical values from the IEEE RTS-79, not this system's own.";

        void Offer(EquipmentKey item, OutageModel outage)
        {
            if (lacking.Contains(item))
                ledger.Add(item, outage);
        }
    }

    private static OutageModel OfNearestUnit(double capacityMw) =>
        Units.MinBy(typical => Math.Abs(typical.SizeMw - capacityMw)).Outage;

    /// <summary>A line whose voltage is not known counts as one of high voltage.</summary>
    private static OutageModel OfLine(Branch line, IReadOnlyDictionary<string, double> busKv)
    {
        bool isLowVoltage = busKv.TryGetValue(line.From, out double kv) && kv < HighVoltageKv;
        return isLowVoltage ? Line138Kv : Line230Kv;
    }
}

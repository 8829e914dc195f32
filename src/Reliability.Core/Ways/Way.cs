using Reliability.Core.Model;
using Reliability.Core.Sampling;
using Reliability.Core.Work;

namespace Reliability.Core.Ways;

/// <summary>A way to fail: a proof that load is shed, which is linear in the loads and in the outages.</summary>
/// <remarks>
/// Each bus has a price, which is 1 throughout a pocket that is short of supply and 0 outside it. While the forced and
/// the planned components are down, the shed is at least what the members that are down take, less the margin. The
/// margin is the priced supply, plus what the branches can bring in, less the priced load.
/// </remarks>
internal sealed record Way
{
    /// <summary>The same for any two ways with the same prices and the same components out.</summary>
    public required ulong Key { get; init; }

    public required WayOutages Outages { get; init; }

    /// <summary>The planned outages that must be under way.</summary>
    public required int[] Planned { get; init; }

    /// <summary>What each other planned outage takes while it lasts.</summary>
    public required Exposure[] Maintenance { get; init; }

    /// <summary>The part of the margin that is the same in every hour.</summary>
    public required double FirmMw { get; init; }

    public required SeriesTerm[] Loads { get; init; }

    /// <summary>The units that follow a series.</summary>
    public required SeriesTerm[] Supplies { get; init; }

    /// <summary>The stores and the time-limited resources. They are no part of the margin.</summary>
    public required Reserve[] Reserves { get; init; }

    /// <summary>The buses that shed.</summary>
    public required int[] ShedBuses { get; init; }

    /// <summary>The shed that this way proves, which is negative if it has margin left.</summary>
    /// <param name="yearKind">The kind of year.</param>
    /// <param name="hour">The hour.</param>
    /// <param name="downShares">How far each component is down, from 0 to 1.</param>
    public double ShedMw(YearKind yearKind, int hour, double[] downShares)
    {
        double supplyMw = SeriesTerm.SumMw(Supplies, yearKind.Weather, hour);
        double variableShare = VariableShareOf(supplyMw);
        double shedMw = yearKind.LoadFactor * SeriesTerm.SumMw(Loads, yearKind.Weather, hour) - supplyMw - FirmMw;
        foreach (Exposure member in Outages.Members)
            shedMw += downShares[member.Component] * member.MwAt(variableShare);

        foreach (Exposure plan in Maintenance)
            shedMw += downShares[plan.Component] * plan.Mw;

        return shedMw;
    }

    /// <summary>Whether all the outages that it needs are under way.</summary>
    public bool Holds(double[] downShares) => AreAllDown(Outages.Forced, downShares) && AreAllDown(Planned, downShares);

    /// <summary>The share of their nameplates at which the units that follow a series give so much together.</summary>
    public double VariableShareOf(double supplyMw)
    {
        double nameplateMw = 0;
        foreach (SeriesTerm supply in Supplies)
            nameplateMw += supply.Mw;

        return nameplateMw > 0 ? Math.Max(0, supplyMw / nameplateMw) : 0;
    }

    public static Way Read(BinaryReader reader) =>
        new()
        {
            Key = reader.ReadUInt64(),
            FirmMw = reader.ReadDouble(),
            Outages = new(reader.ReadArray<int>(), reader.ReadArray<Exposure>()),
            Planned = reader.ReadArray<int>(),
            Maintenance = reader.ReadArray<Exposure>(),
            Loads = reader.ReadArray<SeriesTerm>(),
            Supplies = reader.ReadArray<SeriesTerm>(),
            Reserves = reader.ReadArray<Reserve>(),
            ShedBuses = reader.ReadArray<int>(),
        };

    public void Write(BinaryWriter writer)
    {
        writer.Write(Key);
        writer.Write(FirmMw);
        writer.WriteArray<int>(Outages.Forced);
        writer.WriteArray<Exposure>(Outages.Members);
        writer.WriteArray<int>(Planned);
        writer.WriteArray<Exposure>(Maintenance);
        writer.WriteArray<SeriesTerm>(Loads);
        writer.WriteArray<SeriesTerm>(Supplies);
        writer.WriteArray<Reserve>(Reserves);
        writer.WriteArray<int>(ShedBuses);
    }

    private static bool AreAllDown(int[] components, double[] downShares)
    {
        foreach (int component in components)
        {
            if (downShares[component] < 1)
                return false;
        }

        return true;
    }
}

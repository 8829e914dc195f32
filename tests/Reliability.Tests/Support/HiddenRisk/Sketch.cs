using Reliability.Core.Model;

namespace Reliability.Tests.Support.HiddenRisk;

/// <summary>A system while it is being drawn.</summary>
internal sealed class Sketch
{
    private const double RarestCommonMode = 1e-7;

    private readonly List<CommonMode> commonModes = [];

    public Sketch(string name, double leastRiskMw = 3e-7, double mostRiskMw = 3e-2)
    {
        Dice = new(name);
        Climate = new(Dice);
        RiskMw = Dice.Between(leastRiskMw, mostRiskMw);
        if (Climate.Years.Length > 1)
            Note(FormattableString.Invariant($"weather year of {100 * Climate.Years[^1].Probability:G2} %"));
        if (Climate.LoadUncertainty > 0)
            Note("load uncertainty");
    }

    public Dice Dice { get; }

    public Climate Climate { get; }

    /// <summary>
    /// The EPNS near which each way to fail is sized. A way could not hide if it held nearly all the risk, and would
    /// not matter if it held next to none.
    /// </summary>
    public double RiskMw { get; }

    public List<Bus> Buses { get; } = [];

    public List<Generator> Units { get; } = [];

    public List<Branch> Branches { get; } = [];

    public List<DcLink> Links { get; } = [];

    public List<string> Features { get; } = [];

    /// <summary>The ids of the equipment that was put in to keep some way to fail rare.</summary>
    public List<string> Safeguards { get; } = [];

    public void Note(string feature) => Features.Add(feature);

    /// <summary>The EPNS for one more way to fail.</summary>
    public double DrawRiskMw() => RiskMw * Dice.Between(0.1, 2);

    public Bus AddBus(string id, double peakMw, string series = Bus.DefaultSeries)
    {
        Buses.Add(new(id, Dice.Rounded(peakMw)) { Series = series });
        return Buses[^1];
    }

    public Branch AddBranch(string from, string to, double reactancePu, double ratingMw, OutageModel? outage)
    {
        Branch branch = new($"L{Branches.Count + 1}", from, to, Dice.Rounded(reactancePu))
        {
            RatingMw = Dice.Rounded(ratingMw),
            Outage = outage,
        };
        Branches.Add(branch);
        return branch;
    }

    /// <summary>Identical branches side by side.</summary>
    public Branch[] AddCircuits(int count, string from, string to, double ratingMw, OutageModel outage)
    {
        double reactancePu = Dice.Between(0.03, 0.3);
        return [.. Enumerable.Range(0, count).Select(_ => AddBranch(from, to, reactancePu, ratingMw, outage))];
    }

    public void AddUnits(string bus, int count, double capacityMw, OutageModel? outage)
    {
        for (int i = 0; i < count; i++)
            Units.Add(new($"G{Units.Count + 1}", bus, Dice.Rounded(capacityMw)) { Outage = outage });
    }

    /// <summary>Gives the latest unit a state in which it lacks part of its capacity.</summary>
    public void DerateLastUnit()
    {
        double lostMw = Dice.Rounded(Units[^1].CapacityMw * Dice.Between(0.25, 0.6));
        Derate derate = new(lostMw, Probability: Dice.Between(0.01, 0.1), RepairHours: Dice.Between(4, 300));
        Units[^1] = Units[^1] with { Derates = [derate] };
    }

    public void AddWindFarm(string bus, double capacityMw)
    {
        AddUnits(bus, count: 1, capacityMw, Dice.Outage(Dice.Between(0.005, 0.05)));
        Units[^1] = Units[^1] with { Series = Climate.WindSeries };
        Safeguards.Add(Units[^1].Id);
    }

    public void AddCommonMode(IEnumerable<Branch> branches, double unavailability) =>
        commonModes.Add(
            new(
                $"C{commonModes.Count + 1}",
                [.. branches.Select(branch => branch.Id)],
                Dice.Outage(Math.Max(RarestCommonMode, unavailability))
            )
        );

    public PowerSystem ToSystem() =>
        new()
        {
            Buses = [.. Buses],
            Generators = [.. Units],
            Branches = [.. Branches],
            Links = [.. Links],
            CommonModes = [.. commonModes],
            WeatherYears = Climate.Years,
        };
}

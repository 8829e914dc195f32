using Reliability.Core.Simulation;

namespace Reliability.Core.Ways;

/// <summary>
/// The risk of the known ways to fail that a plan's years meet too seldom for their own spread to show it.
/// </summary>
/// <remarks>
/// Put the ways in order of the size of one hit, the largest first. The rare risk is that of the first few hits that a
/// run can expect. It may have met none of them, so this much is added to its error.
/// </remarks>
internal sealed class RareRisk
{
    // A run meets none of so many hits one time in twenty.
    private const double FewHits = 3;

    // The rare risk may be this many times the tolerance: of the system's figures, and of a notable bus's.
    private const double TolerancesOfSystem = 0.3;
    private const double TolerancesOfBus = 5;

    private readonly BusRisks buses;
    private readonly double[] hitsPerYear;
    private readonly bool hasControl;
    private readonly ulong keyOfCopperPlate;

    /// <param name="ways">The ways of the simulated system.</param>
    /// <param name="plan">How its years are drawn.</param>
    /// <param name="hasControl">Whether a control variate gives the system the risk of a copper plate exactly.</param>
    public RareRisk(KnownWays ways, SamplingPlan plan, bool hasControl)
    {
        this.hasControl = hasControl;
        Ways = ways;
        buses = new(ways);
        keyOfCopperPlate = Proof.KeyOf(ways.Grid, BusPrice.AllAtOne(ways.Grid));
        hitsPerYear = [.. ways.All.Select(way => plan.HitsPerYear(ways.Grid, way.Rarity))];
    }

    public KnownWays Ways { get; }

    private IEnumerable<Part> PartsOfSystem =>
        Ways.All.Select((way, index) => new Part(index, way.Risk)).Where(part => !IsExact(Ways.All[part.Way].Way));

    // For each bus, the ways that shed it.
    private ILookup<int, int> WaysOfBus =>
        field ??= Ways
            .All.SelectMany((way, index) => way.Way.ShedBuses.Select(bus => (Bus: bus, Way: index)))
            .ToLookup(pair => pair.Bus, pair => pair.Way);

    public Loss OfSystem(int years) => Rare([.. PartsOfSystem], years);

    public Loss OfBuses(IEnumerable<int> some, int years) => Rare(PartsOf(some), years);

    /// <summary>
    /// The years after which the rare risk could no longer move the system's figures by their tolerance.
    /// </summary>
    public Shortage ForSystem(double cov) => Worst([.. PartsOfSystem], Ways.Risk * (TolerancesOfSystem * cov));

    /// <summary>The same for the system and for every notable bus.</summary>
    public Shortage ForAll(double cov)
    {
        IEnumerable<int> notable = Ways.Grid.LoadBuses.Where(bus => buses.Notability(bus) >= 1);
        IEnumerable<Shortage> ofBuses = notable.Select(bus =>
            Worst(PartsOf([bus]), buses[bus] * (TolerancesOfBus * cov))
        );
        return ofBuses.Append(ForSystem(cov)).MaxBy(shortage => shortage.Years);
    }

    /// <summary>Whether it is the copper plate's own way, whose loss the control has too.</summary>
    private bool IsExact(Way way) => hasControl && way.Key == keyOfCopperPlate;

    private Part[] PartsOf(IEnumerable<int> some)
    {
        Dictionary<int, double> loadsMw = [];
        foreach (int bus in some)
        {
            foreach (int way in WaysOfBus[bus])
                loadsMw[way] = loadsMw.GetValueOrDefault(way) + Ways.Map.PeakLoadsMw[bus];
        }

        return [.. loadsMw.Select(load => new Part(load.Key, buses.Part(load.Key, load.Value)))];
    }

    private Loss Rare(Part[] parts, int years)
    {
        return new(Of(risk => risk.Hours), Of(risk => risk.EnergyMwh), Of(risk => risk.Events));

        double Of(Func<Loss, double> index)
        {
            double rare = 0;
            double hitsLeft = FewHits;
            foreach (Part part in LargestHitsFirst(parts, index).TakeWhile(_ => hitsLeft > 0))
            {
                double hits = years * hitsPerYear[part.Way];
                rare += index(part.Risk) * Math.Min(1, hitsLeft / hits);
                hitsLeft -= hits;
            }

            return rare;
        }
    }

    private Shortage Worst(Part[] parts, Loss allowed)
    {
        Shortage[] ofIndices = [Of(risk => risk.Hours), Of(risk => risk.EnergyMwh), Of(risk => risk.Events)];
        return ofIndices.MaxBy(shortage => shortage.Years);

        Shortage Of(Func<Loss, double> index)
        {
            double allowedLeft = index(allowed);
            double hits = 0;
            foreach (Part part in LargestHitsFirst(parts, index))
            {
                double risk = index(part.Risk);
                if (risk > allowedLeft)
                    return new(FewHits / (hits + hitsPerYear[part.Way] * allowedLeft / risk), Ways.All[part.Way]);

                allowedLeft -= risk;
                hits += hitsPerYear[part.Way];
            }

            return default;
        }
    }

    private IOrderedEnumerable<Part> LargestHitsFirst(Part[] parts, Func<Loss, double> index) =>
        parts.OrderByDescending(part => index(part.Risk) / hitsPerYear[part.Way]);

    /// <summary>A place's risk by one way.</summary>
    private readonly record struct Part(int Way, Loss Risk);
}

/// <summary>The years that it takes to sample every way that matters well, and the way that takes so long.</summary>
internal readonly record struct Shortage(double Years, ScoredWay? Way);

namespace Reliability.Core.Operating;

/// <summary>Committed units at their outputs, beside some wind, and the risks of running so.</summary>
internal sealed class Schedule(OperatingUnit[] units, double[] outputMw, WindDisturbance wind, RiskRules rules)
{
    public OperatingUnit[] Units => units;

    public double[] OutputMw => outputMw;

    public WindDisturbance Wind => wind;

    public RiskRules Rules => rules;

    /// <summary>What each unit can add within the response time.</summary>
    public double[] ResponseMw { get; } =
    [.. units.Zip(outputMw, (unit, mw) => unit.ResponseMw(mw, rules.ResponseMinutes))];

    /// <summary>The regulating margin.</summary>
    public double MarginMw => ResponseMw.Sum();

    /// <summary>Null unless every unit has a cost.</summary>
    public double? CostPerHour =>
        units.All(unit => unit.Cost is not null) ? units.Zip(outputMw, (unit, mw) => unit.Cost!.At(mw)).Sum() : null;

    /// <summary>A trip takes from the margin both the output to be replaced and the unit's own response.</summary>
    public Trip[] Trips =>
        field ??= [.. units.Select((unit, i) => new Trip(outputMw[i] + ResponseMw[i], rules.Chance(unit.Trips)))];

    /// <summary>The committed generators' response risk: the chance that the survivors cannot replace in time what is lost in the lead time.</summary>
    public Risk Cgrr => wind.Expected(CgrrByState);

    /// <summary>The CGRR if the wind is sure to be in each of its states.</summary>
    public Risk[] CgrrByState => field ??= rules.RiskByState(Trips, MarginMw, wind);

    public Risk UnitCommitmentRisk() => rules.UnitCommitmentRisk(units, outputMw.Sum() + wind.OutputMw, wind);

    /// <summary>For each pick-up, the chance that trips within the response time leave no more response than that.</summary>
    public Risk[] ResponseRisk(params IEnumerable<double> pickUpsMw)
    {
        TripTable table = new(
            units.Select((unit, i) => new Trip(ResponseMw[i], rules.Chance(unit.Trips, rules.ResponseMinutes / 60))),
            rules.FailingMw(MarginMw)
        );
        return [.. pickUpsMw.Select(mw => table.AtLeast(rules.FailingMw(MarginMw - mw)))];
    }

    /// <summary>The part of the CGRR in which exactly so many units trip.</summary>
    public double CgrrOfOrder(int order)
    {
        OutageSets sets = new([.. Trips.Select(trip => trip.Chance)], order);
        double marginMw = MarginMw;
        return sets.From(0).Sum(set => sets.Probability(set) * Failing(set.Sum(unit => Trips[unit].Mw)));

        double Failing(double takenMw) =>
            wind
                .States.Where(state => rules.Fails(takenMw + state.Drop * wind.OutputMw, marginMw))
                .Sum(state => state.Probability);
    }

    public Schedule At(double[] otherMw) => new(units, otherMw, wind, rules);
}

namespace Reliability.Core.Operating;

/// <summary>Committed units at their outputs, beside some wind, and the risks of running so.</summary>
internal sealed class UnitSchedule(OperatingUnit[] units, double[] outputMw, WindDisturbance wind, RiskRules rules)
{
    public OperatingUnit[] Units => units;

    public double[] OutputMw => outputMw;

    public WindDisturbance Wind => wind;

    public RiskRules Rules => rules;

    /// <summary>The capacity of the committed units.</summary>
    public double CapacityMw => units.Sum(unit => unit.MaxMw);

    /// <summary>What the units and the wind give together.</summary>
    public double LoadMw => outputMw.Sum() + wind.OutputMw;

    /// <summary>What each unit can add within the response time.</summary>
    public double[] ResponseMw { get; } = ResponsesMw(units, outputMw, rules);

    /// <summary>The regulating margin.</summary>
    public double MarginMw => ResponseMw.Sum();

    /// <summary>Null unless every unit has a cost.</summary>
    public double? CostPerHour =>
        units.All(unit => unit.Cost is not null) ? units.Zip(outputMw, (unit, mw) => unit.Cost!.At(mw)).Sum() : null;

    /// <summary>A trip takes from the margin both the output to be replaced and the unit's own response.</summary>
    public Trip[] Trips =>
        field ??= [.. units.Select((unit, i) => new Trip(outputMw[i] + ResponseMw[i], rules.Chance(unit.Outage)))];

    /// <summary>
    /// The committed generators' response risk: the chance that the survivors cannot replace, within the response time,
    /// what is lost in the lead time.
    /// </summary>
    public BoundedRisk Cgrr => wind.Expected(CgrrByWindState);

    /// <summary>For each state of the wind, the CGRR if that state is sure to come.</summary>
    public BoundedRisk[] CgrrByWindState => field ??= rules.RiskByWindState(Trips, MarginMw, wind);

    public bool IsWithin(double cgrrLimit) => Cgrr.Value <= cgrrLimit;

    public BoundedRisk UnitCommitmentRisk() => rules.UnitCommitmentRisk(units, LoadMw, wind);

    /// <summary>
    /// For each pick-up, the chance that trips within the response time leave no more response than that.
    /// </summary>
    public BoundedRisk[] ResponseRisk(params IEnumerable<double> pickUpsMw)
    {
        IEnumerable<double> chances = units.Select(unit => rules.Chance(unit.Outage, rules.ResponseHours));
        IEnumerable<Trip> trips = ResponseMw.Zip(chances, (mw, chance) => new Trip(mw, chance));
        TripTable table = new(trips, rules.FailingMw(MarginMw));
        return [.. pickUpsMw.Select(pickUpMw => table.AtLeast(rules.FailingMw(MarginMw - pickUpMw)))];
    }

    /// <summary>The part of the CGRR in which exactly so many units trip.</summary>
    public double CgrrOfOrder(int order)
    {
        OutageSets sets = new([.. Trips.Select(trip => trip.Chance)], order);
        double marginMw = MarginMw;
        return sets.From(0).Sum(set => sets.Probability(set) * ChanceOfFailing(set));

        // Once the trips are known, only the wind is left to chance.
        double ChanceOfFailing(int[] tripped)
        {
            double takenMw = tripped.Sum(unit => Trips[unit].Mw);
            return wind
                .States.Where(state => rules.Fails(takenMw + wind.DropMw(state), marginMw))
                .Sum(state => state.Probability);
        }
    }

    public UnitSchedule WithOutputs(double[] otherMw) => new(units, otherMw, wind, rules);

    public UnitSchedule WithRules(RiskRules otherRules) => new(units, outputMw, wind, otherRules);

    private static double[] ResponsesMw(OperatingUnit[] units, double[] outputMw, RiskRules rules) =>
        [.. units.Zip(outputMw, (unit, mw) => unit.ResponseMw(mw, rules.ResponseMinutes))];
}

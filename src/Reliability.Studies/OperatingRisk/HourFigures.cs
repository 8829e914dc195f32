using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Turns a schedule into the figures of a result.</summary>
internal static class HourFigures
{
    private const int MostPickUps = 12;
    private const int DecimalsOfMw = 9;

    // A bound under this share of its risk is less than the arithmetic's own noise over a long sum.
    private const double NegligibleRounding = 1e-12;

    // Pick-ups are listed in steps of one of these times a power of ten.
    private static readonly int[] RoundMultiples = [1, 2, 5, 10];

    public static OperatingHour Of(UnitSchedule schedule, LoadCase load, double? pickUpMw)
    {
        BoundedRisk cgrr = schedule.Cgrr;
        BoundedRisk commitmentRisk = schedule.UnitCommitmentRisk();
        double roundingBound = Math.Max(cgrr.RelativeBound, commitmentRisk.RelativeBound);
        return new()
        {
            Hour = load.Hour,
            LoadMw = load.LoadMw,
            Cgrr = cgrr.Value,
            CgrrOfSingleTrips = Math.Min(cgrr.Value, schedule.CgrrOfOrder(0) + schedule.CgrrOfOrder(1)),
            UnitCommitmentRisk = commitmentRisk.Value,
            RoundingBound = roundingBound > NegligibleRounding ? roundingBound : null,
            RegulatingMarginMw = WithoutNoise(schedule.MarginMw),
            CommittedUnits = schedule.Units.Length,
            CommittedMw = WithoutNoise(schedule.CapacityMw),
            CostPerHour = schedule.CostPerHour,
            ResponseRisk = pickUpMw is double mw ? schedule.ResponseRisk(mw)[0].Value : null,
            Units = [.. CommittedUnits(schedule)],
            ResponseRisks = [.. ResponseRisks(schedule)],
        };
    }

    public static ScheduleSummary Summary(string name, UnitSchedule schedule) =>
        new(
            name,
            schedule.Units.Length,
            WithoutNoise(schedule.MarginMw),
            schedule.Cgrr.Value,
            schedule.CostPerHour!.Value
        );

    public static ScheduleSummary Summary(TriedSchedule step) =>
        Summary(step.IsRedispatched ? "re-dispatch" : "economic", step.Schedule);

    public static WindRisk OfWind(UnitSchedule schedule, WindSample? sample, ScheduleSummary[] policies)
    {
        WindDisturbance wind = schedule.Wind;
        double? lastIncrementalCost = schedule.Units[^1].Cost?.IncrementalAt(schedule.OutputMw[^1]);
        return new()
        {
            OutputMw = wind.OutputMw,
            States = [.. wind.States.Zip(schedule.CgrrByWindState, Drop)],
            SampleHours = sample?.Hours,
            WindowMw = sample?.WindowMw,
            CgrrStandardError = sample?.StandardError(schedule.CgrrByWindState),
            ValuePerHour = wind.OutputMw * lastIncrementalCost,
            Policies = policies,
        };

        WindDrop Drop(WindState state, BoundedRisk cgrr) =>
            new(WithoutNoise(wind.DropMw(state)), state.Probability, cgrr.Value);
    }

    /// <summary>Removes the dispatch's rounding noise, so that 229 MW is not printed as 228.99999999999997.</summary>
    public static double WithoutNoise(double mw) => Math.Round(mw, DecimalsOfMw);

    private static IEnumerable<CommittedUnit> CommittedUnits(UnitSchedule schedule)
    {
        double marginMw = schedule.MarginMw;
        foreach ((int i, OperatingUnit unit) in schedule.Units.Index())
        {
            yield return new(
                unit.Id,
                CapacityMw: unit.MaxMw,
                OutputMw: WithoutNoise(schedule.OutputMw[i]),
                ResponseMw: WithoutNoise(schedule.ResponseMw[i]),
                TripProbability: schedule.Trips[i].Chance,
                Covered: !schedule.Rules.Fails(schedule.Trips[i].Mw, marginMw)
            );
        }
    }

    private static IEnumerable<PickUpRisk> ResponseRisks(UnitSchedule schedule)
    {
        double[] pickUpsMw = [.. RoundPickUpsBelow(schedule.MarginMw)];
        BoundedRisk[] risks = schedule.ResponseRisk(pickUpsMw);
        return pickUpsMw.Zip(risks, (pickUpMw, risk) => new PickUpRisk(pickUpMw, risk.Value));
    }

    /// <summary>From the largest down to 0, in the smallest round step that does not make too many.</summary>
    private static IEnumerable<double> RoundPickUpsBelow(double marginMw)
    {
        if (marginMw <= RiskRules.TieMw)
            yield break;

        double powerOfTen = Math.Pow(10, Math.Floor(Math.Log10(marginMw / MostPickUps)));
        IEnumerable<double> roundStepsMw = RoundMultiples.Select(multiple => multiple * powerOfTen);
        double stepMw = roundStepsMw.First(mw => mw * MostPickUps >= WithoutNoise(marginMw));
        for (int steps = MostPickUps - 1; steps >= 0; steps--)
        {
            double pickUpMw = WithoutNoise(steps * stepMw);
            if (pickUpMw < marginMw - RiskRules.TieMw)
                yield return pickUpMw;
        }
    }
}

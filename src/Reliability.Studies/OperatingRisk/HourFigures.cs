using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Turns a schedule into the figures of a result.</summary>
internal static class HourFigures
{
    private const int MostPickUps = 12;

    // Less than the arithmetic's own noise over a long sum.
    private const double NoRounding = 1e-12;

    private static readonly int[] RoundDigits = [1, 2, 5, 10];

    public static OperatingHour Of(Schedule schedule, Demand demand, double? pickUpMw)
    {
        (Risk cgrr, Risk commitment, double marginMw) = (
            schedule.Cgrr,
            schedule.UnitCommitmentRisk(),
            schedule.MarginMw
        );
        double rounding = new[] { cgrr, commitment }.Max(risk => risk.Value > 0 ? risk.ErrorBound / risk.Value : 0);
        double[] pickUpsMw = RoundStepsBelow(marginMw);
        return new()
        {
            Hour = demand.Hour,
            LoadMw = demand.LoadMw,
            Cgrr = cgrr.Value,
            CgrrOfSingleTrips = Math.Min(cgrr.Value, schedule.CgrrOfOrder(0) + schedule.CgrrOfOrder(1)),
            UnitCommitmentRisk = commitment.Value,
            RoundingBound = rounding > NoRounding ? rounding : null,
            RegulatingMarginMw = Tidy(marginMw),
            CommittedUnits = schedule.Units.Length,
            CommittedMw = Tidy(schedule.Units.Sum(unit => unit.MaxMw)),
            CostPerHour = schedule.CostPerHour,
            ResponseRisk = pickUpMw is double mw ? schedule.ResponseRisk(mw)[0].Value : null,
            Units =
            [
                .. schedule.Units.Select(
                    (unit, i) =>
                        new CommittedUnit(
                            unit.Id,
                            unit.MaxMw,
                            Tidy(schedule.OutputMw[i]),
                            Tidy(schedule.ResponseMw[i]),
                            schedule.Trips[i].Chance,
                            !schedule.Rules.Fails(schedule.Trips[i].Mw, marginMw)
                        )
                ),
            ],
            ResponseRisks =
            [
                .. pickUpsMw.Zip(schedule.ResponseRisk(pickUpsMw), (stepMw, risk) =>
                    new PickUpRisk(stepMw, risk.Value)
                ),
            ],
        };
    }

    public static ScheduleSummary Summary(string name, Schedule schedule) =>
        new(name, schedule.Units.Length, Tidy(schedule.MarginMw), schedule.Cgrr.Value, schedule.CostPerHour!.Value);

    public static WindRisk OfWind(Schedule schedule, WindSample? sample, ScheduleSummary[] policies) =>
        new()
        {
            OutputMw = schedule.Wind.OutputMw,
            States =
            [
                .. schedule.Wind.States.Zip(schedule.CgrrByState, (state, risk) =>
                    new WindDrop(Tidy(state.Drop * schedule.Wind.OutputMw), state.Probability, risk.Value)
                ),
            ],
            SampleHours = sample?.Hours.States.Length,
            WindowMw = sample?.WindowMw,
            CgrrStandardError = sample?.StandardError(schedule.CgrrByState),
            ValuePerHour = schedule.Wind.OutputMw * schedule.Units[^1].Cost?.IncrementalAt(schedule.OutputMw[^1]),
            Policies = policies,
        };

    /// <summary>Without the dispatch's rounding noise, so that 229 MW is not printed as 228.99999999999997.</summary>
    public static double Tidy(double mw) => Math.Round(mw, 9);

    private static double[] RoundStepsBelow(double marginMw)
    {
        if (marginMw <= RiskRules.TieMw)
            return [];
        double decade = Math.Pow(10, Math.Floor(Math.Log10(marginMw / MostPickUps)));
        double stepMw = RoundDigits.Select(digit => digit * decade).First(step => step * MostPickUps >= Tidy(marginMw));
        return
        [
            .. Enumerable
                .Range(0, MostPickUps)
                .Reverse()
                .Select(steps => Tidy(steps * stepMw))
                .Where(mw => mw < marginMw - RiskRules.TieMw),
        ];
    }
}

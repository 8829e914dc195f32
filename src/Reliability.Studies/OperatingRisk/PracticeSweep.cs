using Reliability.Core.Model;
using Reliability.Core.Operating;

namespace Reliability.Studies.OperatingRisk;

/// <summary>The CGRR that a system has lived with: N-1 commitment and economic dispatch, over the range of its load series and with no wind.</summary>
internal static class PracticeSweep
{
    /// <summary>Only the two points that the criterion needs, unless the settings ask for all. Null if the N-1 rule allows no load.</summary>
    public static PastPractice? Of(Scheduler scheduler, PowerSystem system, StudySettings settings)
    {
        WeatherSeries[] years = new Grid(system with { EmissionCaps = [] }).Weather;
        double averageMw = settings.AverageLoad ?? years.Sum(year => year.Probability * year.LoadMw.Average());
        double[] spanMw =
            settings.PastPractice == true
                ? [averageMw, .. years.SelectMany(year => new[] { year.LoadMw.Min(), year.LoadMw.Max() })]
                : [averageMw];

        (int Units, double LoadMw)[] steps =
        [
            .. scheduler
                .FirmLoadsMw.Select((loadMw, i) => (Units: i + 1, LoadMw: loadMw))
                .Where(step =>
                    step.LoadMw > 0
                    && step.LoadMw >= scheduler.Order.Take(step.Units).Sum(unit => unit.MinMw) - RiskRules.TieMw
                ),
        ];
        if (steps.Length == 0)
            return null;

        int first = Math.Max(0, Array.FindLastIndex(steps, step => step.LoadMw <= spanMw.Min()));
        int last = Array.FindIndex(steps, step => step.LoadMw >= spanMw.Max()) is >= 0 and int found
            ? found
            : steps.Length - 1;
        PracticePoint[] points =
        [
            .. from step in steps[first..(last + 1)]
            let schedule = scheduler.Economic(step.Units, step.LoadMw, WindDisturbance.None)!
            select new PracticePoint(step.Units, step.LoadMw, HourFigures.Tidy(schedule.MarginMw), schedule.Cgrr.Value),
        ];
        (PracticePoint below, PracticePoint above) = (
            points.LastOrDefault(point => point.LoadMw <= averageMw, points[0]),
            points.FirstOrDefault(point => point.LoadMw >= averageMw, points[^1])
        );
        return new(
            averageMw,
            below == above
                ? below.Cgrr
                : double.Lerp(below.Cgrr, above.Cgrr, (averageMw - below.LoadMw) / (above.LoadMw - below.LoadMw)),
            points
        );
    }
}

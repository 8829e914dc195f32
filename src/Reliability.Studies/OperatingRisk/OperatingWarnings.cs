using Reliability.Core.Model;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>What a study of operating risk as a whole leaves out or takes for granted.</summary>
internal static class OperatingWarnings
{
    public static IEnumerable<string> Of(
        Study study,
        Fleet fleet,
        OperatingOptions options,
        PastPractice? practice,
        StopCause? stoppedBy
    )
    {
        if (stoppedBy is not null)
        {
            string ended = stoppedBy == StopCause.User ? "was stopped" : "reached its time limit";
            yield return $"The study {ended}, so later hours may be missing, and the last may lack some of its checks.";
        }

        string[] leftOut = [.. LeftOut(study, fleet.System)];
        if (leftOut.Length > 0)
        {
            yield return $"Operating risk leaves out {string.Join(", ", leftOut)}. "
                + "Name whatever is out now in the setting without.";
        }

        if (fleet.WindCapacityMw > 0 && !IsWindKnown(fleet, options))
        {
            yield return "The units that follow a series are taken to give nothing. "
                + "Give their present output with --wind MW, or in the column wind_mw of the table forecast.";
        }

        double leadHours = options.Rules.LeadHours;
        bool estimatesDrops = fleet.HasWind && options.Wind.DropProbabilities is null;
        if (estimatesDrops && !double.IsInteger(leadHours))
        {
            yield return "The series are hourly, so the wind's drops are those over "
                + Invariant($"{Math.Ceiling(leadHours)} h, which is longer than the lead time.");
        }

        if (practice is not null && IsAverageOutOfRange(practice))
        {
            yield return "The average load is outside what the N-1 rule allows these units, "
                + "so past practice is read at the nearest load that it does allow.";
        }
    }

    private static IEnumerable<string> LeftOut(Study study, PowerSystem system)
    {
        bool maintainsUnits = system.Generators.Any(unit => !unit.Maintenance.IsEmpty);
        bool maintainsBranches = system.Branches.Any(branch => !branch.Maintenance.IsEmpty);
        if (system.Generators.Any(unit => !unit.Derates.IsEmpty))
            yield return "derated states";
        if (maintainsUnits || maintainsBranches)
            yield return "planned maintenance";
        if (!system.Stores.IsEmpty)
            yield return "storage";
        if (!system.TimeLimited.IsEmpty)
            yield return "time-limited resources";
        if (!system.EmissionCaps.IsEmpty)
            yield return "emission caps";
        if (!study.Criteria.IsEmpty)
            yield return "the criteria of adequacy";
    }

    private static bool IsWindKnown(Fleet fleet, OperatingOptions options)
    {
        if (options.Wind.OutputMw is not null)
            return true;
        bool followsForecast = fleet.Loads[0].Hour is not null;
        return followsForecast && fleet.System.Forecast[0].WindMw is not null;
    }

    private static bool IsAverageOutOfRange(PastPractice practice) =>
        practice.AverageLoadMw < practice.Points[0].LoadMw || practice.AverageLoadMw > practice.Points[^1].LoadMw;
}

using Reliability.Core.Model;
using Reliability.Core.Operating;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>What a study of operating risk leaves out, and reasons for doubt. One that holds in several hours is said once.</summary>
internal sealed class OperatingWarnings
{
    private const int HoursNamed = 12,
        LeastDeepDrops = 10;

    private readonly List<(string Warning, int? Hour)> found = [];

    public static IEnumerable<string> OfStudy(Study study, Fleet fleet, PastPractice? practice, StopCause? stoppedBy)
    {
        (PowerSystem system, StudySettings settings) = (fleet.System, study.Settings);
        bool isWindKnown =
            settings.Wind is not null || (fleet.Demands[0].Hour is not null && system.Forecast[0].WindMw is not null);
        (bool IsThere, string Name)[] ignored =
        [
            (system.Generators.Any(unit => !unit.Derates.IsEmpty), "derated states"),
            (
                system.Generators.Any(unit => !unit.Maintenance.IsEmpty)
                    || system.Branches.Any(branch => !branch.Maintenance.IsEmpty),
                "planned maintenance"
            ),
            (!system.Stores.IsEmpty, "storage"),
            (!system.TimeLimited.IsEmpty, "time-limited resources"),
            (!system.EmissionCaps.IsEmpty, "emission caps"),
            (!study.Criteria.IsEmpty, "the criteria of adequacy"),
        ];
        if (stoppedBy is not null)
            yield return $"The study {(stoppedBy == StopCause.User ? "was stopped" : "reached its time limit")}, so later hours may be missing, and the last may lack some of its checks.";
        if (ignored.Any(part => part.IsThere))
            yield return $"Operating risk leaves out {string.Join(", ", ignored.Where(part => part.IsThere).Select(part => part.Name))}. Name whatever is out now in the setting without.";
        if (fleet.VariableMw > 0 && !isWindKnown)
            yield return "The units that follow a series are taken to give nothing. Give their present output with --wind MW, or in the column wind_mw of the table forecast.";
        if (
            settings is { WindDrops: null, LeadHours: double lead }
            && !double.IsInteger(lead)
            && fleet.Demands.Any(demand => demand.WindMw > 0)
        )
            yield return Invariant(
                $"The series are hourly, so the wind's drops are those over {Math.Ceiling(lead)} h, which is longer than the lead time."
            );
        if (
            practice is not null
            && (
                practice.AverageLoadMw < practice.Points[0].LoadMw
                || practice.AverageLoadMw > practice.Points[^1].LoadMw
            )
        )
            yield return "The average load is outside what the N-1 rule allows these units, so past practice is read at the nearest load that it does allow.";
    }

    public void Review(OperatingHour hour, WindSample? sample, StudySettings settings)
    {
        // Drops that beat the margin on their own decide the risk, and are the rarest.
        int? deepDrops =
            sample?.Hours.OutputMw > hour.RegulatingMarginMw
                ? sample.Hours.States.Count(state => state.Drop * sample.Hours.OutputMw >= hour.RegulatingMarginMw)
                : null;
        (bool Holds, string Warning)[] rules =
        [
            (
                hour.MeetsCommitment == false,
                "Even all the units together do not meet the rule of commitment, so all are committed."
            ),
            (
                hour is { MeetsCgrrLimit: false, Steps: not null },
                "No schedule that was tried is within the CGRR limit, so the one of least risk is given."
            ),
            (
                hour.RegulatingMarginMw <= RiskRules.TieMw && settings.Tie == Tie.Failure,
                "The dispatch has no regulating margin, which counts as a failure even if nothing trips."
            ),
            (
                sample is { IsWidened: true } or { Hours.States.Length: < WindHistory.LeastHours },
                $"The series has under {WindHistory.LeastHours} hours near the wind's present output, so its drops are estimated from the nearest that it has."
            ),
            (
                deepDrops < LeastDeepDrops,
                $"The wind could drop by more than the regulating margin, and did so in under {LeastDeepDrops} like hours of the series. The CGRR is therefore rough, and a longer series would help."
            ),
            (
                hour.Wind?.Policies.Count < 3 && settings.Dispatch != Dispatch.Given,
                "A commitment policy is left out, since there are too few units for the N-1 rule, or they cannot run low enough."
            ),
            (
                hour.Security?.Worst is [{ Out: [] }, ..],
                "The committed units cannot serve the load through the network even with nothing out. Commitment by priority does not look at the network."
            ),
            (
                hour.Security is { Risk: var risk } && risk.High > 2 * risk.Low,
                "The untested outage sets could hold more of the security function than the tested ones do. Raise maxOrder."
            ),
            (hour.Simulation is { Converged: false, ExactCgrr: > 0 }, "The simulation ended short of its target COV."),
        ];
        found.AddRange(rules.Where(rule => rule.Holds).Select(rule => (rule.Warning, hour.Hour)));
    }

    public IEnumerable<string> OfHours() =>
        found
            .GroupBy(one => one.Warning, one => one.Hour)
            .Select(hours =>
                hours.OfType<int>().ToArray() switch
                {
                    [] => hours.Key,
                    [int only] => Invariant($"Hour {only}: {hours.Key}"),
                    int[] all =>
                        $"Hours {string.Join(", ", all.Take(HoursNamed))}{(all.Length > HoursNamed ? Invariant($" and {all.Length - HoursNamed} more") : "")}: {hours.Key}",
                }
            );
}

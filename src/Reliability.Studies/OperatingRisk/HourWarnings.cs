using Reliability.Core.Operating;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Studies.OperatingRisk;

/// <summary>Gathers the reasons to doubt each hour's figures. One that holds in several hours is said once.</summary>
internal sealed class HourWarnings(OperatingOptions options)
{
    private const int MostHoursNamed = 12;
    private const int LeastDeepDrops = 10;

    private readonly List<(string Warning, int? Hour)> found = [];

    /// <param name="hour">Its figures.</param>
    /// <param name="sample">The hours that its wind's drops were estimated from, if they were.</param>
    public void Review(OperatingHour hour, WindSample? sample)
    {
        string[] warnings = [.. OfSchedule(hour), .. OfWind(hour, sample), .. OfSecurity(hour), .. OfSimulation(hour)];
        foreach (string warning in warnings)
            found.Add((warning, hour.Hour));
    }

    public IEnumerable<string> All() =>
        found.GroupBy(one => one.Warning, one => one.Hour).Select(hours => Prefix(hours) + hours.Key);

    /// <summary>Such as "Hours 3, 4: ". A single load has no hour to name.</summary>
    private static string Prefix(IEnumerable<int?> hours)
    {
        int[] numbers = [.. hours.OfType<int>()];
        if (numbers.Length == 0)
            return "";
        if (numbers.Length == 1)
            return Invariant($"Hour {numbers[0]}: ");

        string[] names = [.. numbers.Select(number => Invariant($"{number}"))];
        return $"Hours {NameLists.FirstFew(names, MostHoursNamed)}: ";
    }

    private IEnumerable<string> OfSchedule(OperatingHour hour)
    {
        if (hour.MeetsCommitment == false)
            yield return "Even all the units together do not meet the rule of commitment, so all are committed.";
        if (hour is { MeetsCgrrLimit: false, Steps: not null })
            yield return "No schedule that was tried is within the CGRR limit, so the one of least risk is given.";
        if (hour.RegulatingMarginMw <= RiskRules.TieMw && options.Rules.TieFails)
            yield return "The dispatch has no regulating margin, which counts as a failure even if nothing trips.";
    }

    private IEnumerable<string> OfWind(OperatingHour hour, WindSample? sample)
    {
        if (sample is { IsWidened: true } or { Hours: < WindHistory.LeastHours })
        {
            yield return $"The series has under {WindHistory.LeastHours} hours near the wind's present output, "
                + "so its drops are estimated from the nearest that it has.";
        }
        if (sample is not null && HasFewDeepDrops(sample, hour.RegulatingMarginMw))
        {
            yield return "The wind could drop by more than the regulating margin, "
                + $"and did so in under {LeastDeepDrops} like hours of the series. "
                + "The CGRR is therefore rough, and a longer series would help.";
        }
        if (hour.Wind?.Policies.Count < WindPolicies.Count && !options.IsDispatchGiven)
        {
            yield return "A commitment policy is left out, since there are too few units for the N-1 rule, "
                + "or they cannot run low enough.";
        }
    }

    /// <summary>Drops that beat the margin on their own decide the risk, and are the rarest.</summary>
    private static bool HasFewDeepDrops(WindSample sample, double marginMw) =>
        sample.Disturbance.OutputMw > marginMw && sample.HoursWithDropOf(marginMw) < LeastDeepDrops;

    private static IEnumerable<string> OfSecurity(OperatingHour hour)
    {
        SecurityFunction? security = hour.Security;
        if (security is null)
            yield break;

        bool isWorstWithNothingOut = security.Worst.Count > 0 && security.Worst[0].Out.Count == 0;
        if (isWorstWithNothingOut)
        {
            yield return "The committed units cannot serve the load through the network even with nothing out. "
                + "Commitment by priority does not look at the network.";
        }
        if (security.Risk.High > 2 * security.Risk.Low)
        {
            yield return "The untested outage sets could hold more of the security function than the tested ones do. "
                + "Raise maxOrder.";
        }
    }

    private static IEnumerable<string> OfSimulation(OperatingHour hour)
    {
        if (hour.Simulation is { Converged: false, ExactCgrr: > 0 })
            yield return "The simulation ended short of its target COV.";
    }
}

using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The sentences about a result that the report and the terminal summary share.</summary>
internal static class Narrative
{
    public const string LowerBoundWarning =
        "LOWER BOUNDS: the state filter skipped the states that its search did not find, "
        + "so the true risk may be higher.";

    /// <summary>What a search found, or how a sweep went; nothing for any other study.</summary>
    public static string[] Headline(StudyResult result)
    {
        if (result.Sweep is { } rows)
        {
            string doubt = result.Converged ? "" : ": NOT CONVERGED";
            return [$"A sweep of {Prose.Count(rows.Count, "scenario")}{doubt}."];
        }

        if (result.Search is not { } search)
            return [];
        if (result.Capacity is not { } found)
            return [$"{CapacitySearchText.NameOf(search.Measure)}: no answer. The warnings say why."];
        return [CapacitySearchText.Answer(result, search, found), CapacitySearchText.Meaning(result, search)];
    }

    /// <summary>
    /// What ran, why, for how long, and whether that was enough. Of a sweep, this is about its first scenario.
    /// </summary>
    public static IEnumerable<string> HowItRan(StudyResult result)
    {
        string label = result.Sweep is null ? "Method" : "Method of the first";
        yield return $"{label}: {MethodName(result)}. Network: {EnumNames.Of(result.Settings.Network)}.";

        if (result.MethodReason is { } reason)
            yield return $"Chosen automatically: {reason}";
        if (result.Sweep is null)
            yield return Effort(result);
        if (result.LowerBound == true)
            yield return LowerBoundWarning;
    }

    /// <summary>How the result stands against each of the study's criteria.</summary>
    public static IEnumerable<string> Verdicts(StudyResult result)
    {
        string scenario = result.Sweep is null ? "" : "In the first, ";
        return result
            .Criteria.Where(verdict => !IsMetBySearch(verdict, result))
            .Select(verdict => scenario + Describe(verdict, result.Indices));
    }

    /// <summary>Such as "LOLE is 10.5 ± 0.4 against a limit of 3 h/yr: BREACHED."</summary>
    public static string Describe(Verdict verdict, AdequacyIndices indices)
    {
        IndexKind kind = IndexKind.All.Single(kind => kind.Key == verdict.Index);
        string limit = $"{Figures.Exact(verdict.Limit)} {kind.Unit}".TrimEnd();
        string outcome = verdict.Met ? "met" : "BREACHED";
        string remark = RemarkOn(verdict, kind.Of(indices));
        return $"{kind.Name} is {kind.Format(indices)} against a limit of {limit}: {outcome}{remark}.";
    }

    /// <summary>Which system the indices are of; empty if it is simply the study's.</summary>
    public static string Subject(StudyResult result)
    {
        List<string> parts = [];
        if (result.Sweep is [SweepRow first, ..])
            parts.Add($"the first scenario ({SweepTable.Label(first, first.Values.Keys)})");
        if (result.Search is { } search)
            parts.Add(CapacitySearchText.Subject(result, search));

        return parts.Count == 0 ? "" : $"The indices are of {string.Join(": ", parts)}.";
    }

    private static string RemarkOn(Verdict verdict, Estimate found)
    {
        bool isBreachedWithinLimit = !verdict.Met && found.Value <= verdict.Limit;
        if (isBreachedWithinLimit)
            return verdict.Certain ? ", since some loss never ends" : ", since some loss may never end";
        return verdict.Certain ? "" : ", but the limit lies within the 95 % interval";
    }

    private static string MethodName(StudyResult result)
    {
        string name = EnumNames.Of(result.Method);
        if (result.Windows)
            name += " by windows";
        else if (result.Ac?.DrawsPerYear is int draws)
            name += Invariant($" by {draws} draws a year");

        if (result.ControlVariate && result.Method != Method.ControlVariate)
            name += " with a control variate";
        return name;
    }

    private static string Effort(StudyResult result)
    {
        string hours = Invariant($"{result.HoursPerYear:N0} hours");
        if (result.Method == Method.Exact)
            return $"Exact, for a year of {hours}.";

        string targets = $"target COV {Figures.Percent(result.Settings.Cov)}";
        if (result.Search is { } search)
            targets += $", tolerance ±{Figures.Significant(search.ToleranceMw, digits: 3)} MW";

        string outcome = result.Converged ? "Converged" : "NOT CONVERGED";
        return $"{outcome} after {Prose.Count(result.Years, "year")} of {hours} ({targets}).";
    }

    /// <summary>A search for the point at which a criterion is just met leaves nothing to say of it.</summary>
    private static bool IsMetBySearch(Verdict verdict, StudyResult result)
    {
        if (result.Search is not { } search)
            return false;

        bool hasFoundThatPoint = result.PeakLoadMw is not null || result.FirmMw is not null;
        return hasFoundThatPoint && verdict.Index == CapacitySearchText.HeldIndex(search).Key;
    }
}

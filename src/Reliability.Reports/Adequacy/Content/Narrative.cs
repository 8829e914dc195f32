using Reliability.Reports.PlainText;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;
using static System.FormattableString;

namespace Reliability.Reports.Adequacy.Content;

/// <summary>The sentences about a result that the report and the terminal summary share.</summary>
internal static class Narrative
{
    public const string LowerBound =
        "LOWER BOUNDS: the state filter skipped the states that its search did not find, so the true risk may be higher.";

    /// <summary>What a search found, or how a sweep went; nothing for any other study.</summary>
    public static string[] Headline(StudyResult result) =>
        result switch
        {
            { Sweep: { } rows } =>
            [
                $"A sweep of {Prose.Count(rows.Count, "scenario", 9)}{(result.Converged ? "" : ": NOT CONVERGED")}.",
            ],
            { Search: { } search, Capacity: { } found } =>
            [
                CapacitySearchText.Answer(result, search, found),
                CapacitySearchText.Meaning(result, search),
            ],
            { Search: { } search } =>
            [
                $"{CapacitySearchText.NameOf(search.Measure)}: no answer. The warnings say why.",
            ],
            _ => [],
        };

    /// <summary>What ran, why, for how long, and whether that was enough. Of a sweep, this is its first scenario.</summary>
    public static IEnumerable<string> Describe(StudyResult result)
    {
        string windows =
            result.Windows ? " by windows"
            : result.Ac?.DrawsPerYear is int draws ? Invariant($" by {draws} draws a year")
            : "";
        string control =
            result.ControlVariate && result.Method != Method.ControlVariate ? " with a control variate" : "";
        string method = result.Sweep is null ? "Method" : "Method of the first";
        yield return $"{method}: {EnumNames.Of(result.Method)}{windows}{control}. Network: {EnumNames.Of(result.Settings.Network)}.";

        if (result.MethodReason is { } reason)
            yield return $"Chosen automatically: {reason}";
        if (result.Sweep is null)
            yield return Effort(result);

        if (result.LowerBound == true)
            yield return LowerBound;

        // A search for the point at which a criterion is just met leaves nothing to say of that criterion.
        string? held =
            result.Search is { } found && (result.PeakLoadMw ?? result.FirmMw) is not null
                ? CapacitySearchText.Held(found).Key
                : null;
        foreach (Verdict verdict in result.Criteria.Where(verdict => verdict.Index != held))
            yield return (result.Sweep is null ? "" : "In the first, ") + Describe(verdict, result.Indices);
    }

    /// <summary>Which system the indices are of; null if it is simply the study's.</summary>
    public static string? Subject(StudyResult result)
    {
        string? scenario = result.Sweep is [SweepRow first, ..]
            ? $"the first scenario ({string.Join(", ", first.Values.Select(value => $"{value.Key} {value.Value}"))})"
            : null;
        string?[] parts = [scenario, result.Search is { } search ? CapacitySearchText.Subject(result, search) : null];
        return parts is [null, null] ? null : $"The indices are of {string.Join(": ", parts.OfType<string>())}.";
    }

    public static string Describe(Verdict verdict, AdequacyIndices indices)
    {
        IndexKind kind = IndexKind.All.Single(kind => kind.Key == verdict.Index);
        string doubt = verdict.Certain ? "" : ", but the limit lies within the 95 % interval";
        return $"{kind.Name} is {kind.Format(indices)} against a limit of {$"{Figures.Significant(verdict.Limit, 6)} {kind.Unit}".TrimEnd()}: {(verdict.Met ? "met" : "BREACHED")}{doubt}.";
    }

    /// <summary>How to read the figures; empty if all are exact.</summary>
    public static string Legend(params IEnumerable<AdequacyIndices> shown)
    {
        Estimate[] all = [.. shown.SelectMany(indices => IndexKind.All.Select(kind => kind.Of(indices)))];
        string error = all.Any(e => e.StandardError > 0) ? "± is one standard error. " : "";
        string bound = all.Any(e => e.UpperBound is not null) ? "< is a 95 % upper bound where no loss was seen." : "";
        return (error + bound).TrimEnd();
    }

    /// <summary>The buses, the one with most energy not supplied first.</summary>
    public static IEnumerable<BusResult> WorstFirst(StudyResult result) =>
        result.Buses.OrderByDescending(bus => bus.Indices.EensMwhPerYear.Value);

    private static string Effort(StudyResult result)
    {
        string state = result.Converged ? "Converged" : "NOT CONVERGED";
        string tolerance = result.Search is { } search
            ? $", tolerance ±{Figures.Significant(search.ToleranceMw, 3)} MW"
            : "";
        return result.Method == Method.Exact
            ? Invariant($"Exact, for a year of {result.HoursPerYear:N0} hours.")
            : Invariant(
                $"{state} after {result.Years:N0} years of {result.HoursPerYear:N0} hours (target COV {Figures.Percent(result.Settings.Cov)}{tolerance})."
            );
    }
}

using Reliability.Reports.PlainText;
using static System.FormattableString;

namespace Reliability.Reports.Comparing;

/// <summary>How to read a <see cref="Comparison"/>, and what limits it, in sentences.</summary>
internal static class ComparisonNotes
{
    public static IEnumerable<string> OnOneSide(string side, StudyResult result, int sharedBuses)
    {
        if (!result.Converged)
            yield return $"{side} did not converge, so its errors may be understated.";
        if (result.Sweep is not null)
            yield return $"{side} is a sweep: only its first scenario is compared.";

        int unsharedBuses = result.Buses.Count - sharedBuses;
        if (unsharedBuses > 0)
            yield return Invariant($"Only {side} has {unsharedBuses:N0} of its buses, which are left out.");
    }

    public static IEnumerable<string> OnTheIndices(StudyResult a, StudyResult b, bool comparesSearches)
    {
        if (a.Search is not null || b.Search is not null)
        {
            yield return Prose.Sentences(
                "A search's indices are those of the system that sets its target.",
                comparesSearches ? "" : "These results have no answer of the same kind to compare."
            );
        }
        if (a.HoursPerYear != b.HoursPerYear)
            yield return "The years differ in length, which by itself changes the yearly indices.";
    }

    /// <summary>Nothing if both results are exact.</summary>
    public static IEnumerable<string> OnTheTest(StudyResult a, StudyResult b, int busesTested)
    {
        bool isASampled = a.Method != Method.Exact;
        bool isBSampled = b.Method != Method.Exact;
        if (!isASampled && !isBSampled)
            yield break;

        yield return "± is one standard error. "
            + "A change is significant at the 5 % level, with the runs taken as independent.";
        if (busesTested > 1)
        {
            yield return Invariant($"The {busesTested:N0} buses share that 5 % (Bonferroni), ")
                + "so chance alone rarely marks any of them.";
        }
        if (isASampled && isBSampled && a.Settings.Seed == b.Settings.Seed)
        {
            yield return "The runs share a seed, so the test is conservative and may miss a real change. "
                + "A sweep pairs its scenarios and can show a smaller one.";
        }
    }
}

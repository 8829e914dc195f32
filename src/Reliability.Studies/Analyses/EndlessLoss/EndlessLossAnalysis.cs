using Reliability.Core.Estimation;
using Reliability.Core.Estimation.Convolution;
using Reliability.Core.Model;
using Reliability.Studies.Results;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.EndlessLoss;

/// <summary>
/// Looks for a loss that never ends. It never begins either, so LOLF leaves it out, and a system that is always short
/// would pass for one that seldom fails.
/// </summary>
internal sealed class EndlessLossAnalysis : IStudyAnalysis
{
    // A loss with no beginning that fills more of the time than this is no accident of the sample.
    private const double MostOfTheTime = 0.5;

    public static IStudyAnalysis Parse(SettingsReview review) => new EndlessLossAnalysis();

    public StudyResult AddToSampled(StudyResult result, SampledIndices indices) => Review(result);

    public StudyResult AddToExact(StudyResult result, Grid grid, ExactIndices exact) => Review(result);

    private static StudyResult Review(StudyResult result)
    {
        string[] buses = [.. result.Buses.Where(bus => NeverEnds(bus.Indices)).Select(bus => bus.Bus)];
        IEnumerable<WeatherYearResult> weatherYears = result.WeatherYears is { Count: > 1 } several ? several : [];
        string[] years = [.. weatherYears.Where(year => NeverEnds(year.Indices)).Select(year => year.Name)];

        bool isCertain = NeverEnds(result.Indices) || buses.Length > 0 || years.Length > 0;
        if (!isCertain && !result.Indices.HasLossWithNoEvent)
            return result;

        string where = Listed("at bus", "at buses", buses) + Listed("in weather year", "in weather years", years);
        string finding = isCertain
            ? $"Some loss of load never ends{where}."
            : "Load was lost, but no loss was seen to begin, as happens when one never ends.";
        result = result with { Criteria = [.. result.Criteria.Select(verdict => Amended(verdict, isCertain))] };
        return result.WithWarnings(
            $"{finding} LOLF does not count such a loss, LOLD is only a lower bound on its length, "
                + "and no criterion on LOLF or LOLD is met."
        );
    }

    /// <summary>A sample that has only a little loss may just have missed its beginning.</summary>
    private static bool NeverEnds(AdequacyIndices indices)
    {
        Estimate lolp = indices.Lolp;
        bool isBeyondDoubt = lolp.StandardError == 0 || lolp.Value >= 1 || lolp.IsClearlyOver(MostOfTheTime);
        return indices.HasLossWithNoEvent && isBeyondDoubt;
    }

    private static Verdict Amended(Verdict verdict, bool isCertain)
    {
        bool restsOnEvents = verdict.Index == IndexKind.Lolf.Key || verdict.Index == IndexKind.Lold.Key;
        bool isSurelyBreached = verdict is { Met: false, Certain: true };
        return restsOnEvents ? verdict with { Met = false, Certain = isCertain || isSurelyBreached } : verdict;
    }

    /// <summary>Such as " at buses A, B and 3 more"; empty if there are no names.</summary>
    private static string Listed(string beforeOne, string beforeSeveral, string[] names) =>
        names.Length switch
        {
            0 => "",
            1 => $" {beforeOne} {names[0]}",
            _ => $" {beforeSeveral} {NameLists.FirstFew(names)}",
        };
}

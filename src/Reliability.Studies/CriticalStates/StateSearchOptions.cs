using Reliability.Core.Model;
using Reliability.Studies.Limitations;
using Reliability.Studies.Settings;

namespace Reliability.Studies.CriticalStates;

/// <summary>
/// The settings of a search of outage states, which serves the kind critical-states and the state filter.
/// </summary>
/// <param name="Search">How states are chosen.</param>
/// <param name="MaxStates">The most to evaluate, or null for what a usual budget of work buys.</param>
/// <param name="Top">How many states each ranking lists.</param>
internal sealed record StateSearchOptions(StateSearch Search, int? MaxStates, int Top) : ILimited
{
    // Every state is kept in memory.
    private const int MostStates = 5_000_000;
    private const int MostListed = 10_000;
    private const int DefaultTop = 10;

    public IReadOnlyList<Limitation> Limitations =>
        [new(Traits.Memory, (studyCase, _) => RefuseMemory(studyCase.Grid))];

    /// <summary>Null unless the study searches its states.</summary>
    public static StateSearchOptions? Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        bool lists = settings.Kind == StudyKind.CriticalStates;
        bool filters = settings.StateFilter == true;
        bool searches = lists || filters;

        const string AnySearch = "the kind critical-states or stateFilter";
        review.CheckChoice("stateSearch", settings.StateSearch, "a search");
        review.CheckCount("maxStates", settings.MaxStates, MostStates);
        review.CheckCount("top", settings.Top, MostListed);
        review.RejectIfIdle(settings.StateSearch is not null && !searches, "stateSearch", AnySearch);
        review.RejectIfIdle(settings.MaxStates is not null && !searches, "maxStates", AnySearch);
        review.RejectIfIdle(settings.Top is not null && !lists, "top", "the kind critical-states");
        if (!searches)
            return null;

        if (filters)
            CheckFilter(review);
        const string NeedsAllStates = "this belongs to an adequacy study without stateFilter.";
        review.RejectIf(settings.Diagnose == true, "diagnose", NeedsAllStates);
        review.RejectIf(settings.Sensitivities == true, "sensitivities", NeedsAllStates);
        return new(settings.StateSearch ?? StateSearch.Ordered, settings.MaxStates, settings.Top ?? DefaultTop);
    }

    private static void CheckFilter(SettingsReview review)
    {
        bool asksForIndices = review.Settings is { Kind: StudyKind.Adequacy, Measure: null };
        bool allowsPlainYears = review.Settings.Method is Method.Auto or Method.Plain;
        review.RejectIf(!asksForIndices, "stateFilter", "only a study of the adequacy indices can use it.");
        review.RejectIf(
            !allowsPlainYears,
            "stateFilter",
            "it filters plain years, so the method must be plain or auto."
        );
    }

    private static string RefuseMemory(Grid grid)
    {
        string[] ids = [.. grid.TimeLimited.Select(resource => resource.Id), .. grid.Stores.Select(store => store.Id)];
        return "A search of states cannot hold stores or time-limited resources, since what they can give depends on "
            + $"what came before. This system has {string.Join(',', ids)}. "
            + "Add none, and leave out its own with the setting without.";
    }
}

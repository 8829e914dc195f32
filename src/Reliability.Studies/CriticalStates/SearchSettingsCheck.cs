namespace Reliability.Studies.CriticalStates;

/// <summary>Finds what is wrong with the settings of a search of states, each with its key.</summary>
internal static class SearchSettingsCheck
{
    // Every state is kept in memory.
    private const int MostStates = 5_000_000,
        MostListed = 10_000;

    public static IEnumerable<(string Setting, string Cause)> Problems(StudySettings settings)
    {
        const string NoSearch = "this has no effect without the kind critical-states or stateFilter.";
        const string NeedsAllStates = "this belongs to an adequacy study without stateFilter.";
        bool lists = settings.Kind == StudyKind.CriticalStates,
            filters = settings.StateFilter == true;
        (bool IsWrong, string Key, string Cause)[] rules =
        [
            (
                settings.StateSearch is StateSearch search && !Enum.IsDefined(search),
                "stateSearch",
                $"{settings.StateSearch} is not a search."
            ),
            (
                settings.MaxStates is < 1 or > MostStates,
                "maxStates",
                $"{settings.MaxStates} is not between 1 and {MostStates}."
            ),
            (settings.Top is < 1 or > MostListed, "top", $"{settings.Top} is not between 1 and {MostListed}."),
            (settings.StateSearch is not null && !lists && !filters, "stateSearch", NoSearch),
            (settings.MaxStates is not null && !lists && !filters, "maxStates", NoSearch),
            (settings.Top is not null && !lists, "top", "this has no effect without the kind critical-states."),
            (
                filters && settings is not { Kind: StudyKind.Adequacy, Measure: null },
                "stateFilter",
                "only a study of the adequacy indices can use it."
            ),
            (
                filters && settings.Method is not (Method.Auto or Method.Plain),
                "stateFilter",
                "it filters plain years, so the method must be plain or auto."
            ),
            ((lists || filters) && settings.Diagnose == true, "diagnose", NeedsAllStates),
            ((lists || filters) && settings.Sensitivities == true, "sensitivities", NeedsAllStates),
        ];
        return rules.Where(rule => rule.IsWrong).Select(rule => (rule.Key, rule.Cause));
    }
}

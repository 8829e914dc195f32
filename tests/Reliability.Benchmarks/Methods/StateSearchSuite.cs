using Reliability.Benchmarks.Support;
using Reliability.Studies.Analyses;
using Reliability.Studies.Settings;
using Reliability.Tests.Support;

namespace Reliability.Benchmarks.Methods;

/// <summary>Whether a swarm beats ordered enumeration, and whether the state filter beats the default method.</summary>
internal static class StateSearchSuite
{
    private const int Budget = 20_000;
    private const double Cov = 0.02;

    private static readonly string[] Cases = ["rbts", "rts79", "mrts-x2", "rts79-1710", "rts96-copper"];

    public static async Task RunAsync(Bench bench)
    {
        ReferenceCase[] cases = [.. Cases.Where(bench.Wants).Select(ReferenceCase.Named)];
        await WarmUpAsync();

        Bench.Table(
            $"Searches of at most {Budget} states, one thread",
            "case",
            "search",
            "states",
            "failing",
            "evaluations",
            "LOLE found",
            "EENS found",
            "unvisited",
            "deepest MW",
            "time over ordered"
        );
        foreach (ReferenceCase row in cases)
            await CompareSearchesAsync(row);

        Bench.Table(
            $"The state filter at a COV of {Cov}, one thread, search included",
            "case",
            "search",
            "LOLE over plain, same years",
            "time over plain",
            "time over auto"
        );
        foreach (ReferenceCase row in cases.Where(row => row.Lolf.Value > 1))
            await CompareFiltersAsync(row);
    }

    private static async Task WarmUpAsync()
    {
        StudySettings filtered = new()
        {
            StateFilter = true,
            MaxStates = Budget,
            Years = 2000,
        };
        foreach (StateSearch search in Enum.GetValues<StateSearch>())
            await Bench.RunAsync("rts79", filtered with { StateSearch = search });
        await Bench.RunAsync("rbts", new() { Cov = Cov });
    }

    /// <summary>In processor time, which other work on the machine disturbs less than it does the clock.</summary>
    private static async Task<(T Result, double Seconds)> TimeAsync<T>(Study study)
        where T : AnyResult
    {
        TimeSpan start = Environment.CpuUsage.TotalTime;
        return ((T)await StudyRunner.RunAnyAsync(study), (Environment.CpuUsage.TotalTime - start).TotalSeconds);
    }

    private static async Task CompareSearchesAsync(ReferenceCase row)
    {
        StudySettings settings = row.Settings with { Kind = StudyKind.CriticalStates, MaxStates = Budget, Threads = 1 };
        double? orderedSeconds = null;
        foreach (StateSearch search in Enum.GetValues<StateSearch>())
        {
            Study study = Bench.Load(row.System, settings with { StateSearch = search });
            (CriticalStatesResult result, double seconds) = await TimeAsync<CriticalStatesResult>(study);
            orderedSeconds ??= seconds;
            Bench.Row(
                row.Name,
                EnumNames.Of(search),
                $"{result.States}",
                $"{result.FailingStates}",
                $"{result.Evaluations}",
                $"{result.LoleHoursPerYear.Low / row.Lole.Value:P1}",
                $"{result.EensMwhPerYear.Low / row.Eens.Value:P1}",
                $"{result.UnvisitedProbability:G2}",
                $"{result.MostShed.Select(state => state.ShedMw).FirstOrDefault():F0}",
                $"{seconds / orderedSeconds:F1}"
            );
        }
    }

    private static async Task CompareFiltersAsync(ReferenceCase row)
    {
        StudySettings settings = row.Settings with { Cov = Cov, Threads = 1 };
        (_, double autoSeconds) = await TimeAsync<StudyResult>(Bench.Load(row.System, settings));
        (StudyResult plain, double plainSeconds) = await TimeAsync<StudyResult>(
            Bench.Load(row.System, settings with { Method = Method.Plain })
        );
        StudySettings withFilter = settings with { StateFilter = true, MaxStates = Budget, Years = plain.Years };
        foreach (StateSearch search in new[] { StateSearch.Ordered, StateSearch.Epso })
        {
            Study study = Bench.Load(row.System, withFilter with { StateSearch = search });
            (StudyResult filtered, double seconds) = await TimeAsync<StudyResult>(study);
            Bench.Row(
                row.Name,
                EnumNames.Of(search),
                $"{filtered.Indices.Lolp.Value / plain.Indices.Lolp.Value:P1}",
                $"{seconds / plainSeconds:F1}",
                $"{seconds / autoSeconds:F1}"
            );
        }
    }
}

using Reliability.Core.Model;
using Reliability.Studies.Adequacy;
using Reliability.Studies.Analyses;
using Reliability.Studies.Capacity;
using Reliability.Studies.CriticalStates;
using Reliability.Studies.Definition;
using Reliability.Studies.Execution;
using Reliability.Studies.Limitations;
using Reliability.Studies.Methods;
using Reliability.Studies.Methods.Auto;
using Reliability.Studies.Networks;
using Reliability.Studies.Networks.Dc;
using Reliability.Studies.OperatingRisk;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Running;

/// <summary>A study's settings, checked and parsed into the options of each of its parts.</summary>
internal sealed record StudyOptions
{
    public required RunOptions Run { get; init; }

    public required SystemOptions Changes { get; init; }

    public required INetworkOption Network { get; init; }

    public required AdequacyOptions Adequacy { get; init; }

    /// <summary>Null unless the study searches for MW.</summary>
    public required CapacityOptions? Capacity { get; init; }

    /// <summary>Null unless the study searches its outage states.</summary>
    public required StateSearchOptions? StateSearch { get; init; }

    /// <summary>Null unless the study is of operating risk.</summary>
    public required OperatingOptions? Operating { get; init; }

    /// <exception cref="InvalidStudyException">It lists every problem with the settings.</exception>
    public static StudyOptions Of(Study study)
    {
        SettingsReview review = new(study.Settings, study.System);
        StudyOptions options = Parse(review);
        bool sweepsOtherKind = !study.Sweep.IsEmpty && study.Settings.Kind != StudyKind.Adequacy;
        review.RejectIf(sweepsOtherKind, "kind", "only a study of the kind adequacy can be a sweep.");
        if (review.Problems.Count == 0)
            return options;
        throw new InvalidStudyException([
            .. review.Problems.Select(problem => new InputProblem($"setting {problem.Setting}: {problem.Cause}")),
        ]);
    }

    /// <summary>The options of settings that are already known to suit their system.</summary>
    public static StudyOptions OfChecked(StudySettings settings) => Parse(new(settings, system: null));

    /// <summary>The options mean nothing unless the review ends with no problem.</summary>
    public static StudyOptions Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        review.CheckChoice<StudyKind>("kind", settings.Kind, "a kind of study");
        review.CheckChoice<Method>("method", settings.Method, "a method");
        review.CheckChoice<NetworkModel>("network", settings.Network, "a network model");

        EstimationMethod method = AskedFor(PlugIns.Methods, review).SingleOrDefault() ?? new AutoMethod();
        RunOptions run = RunOptions.Parse(review);
        SystemOptions changes = SystemOptions.Parse(review);
        bool canApplyChanges = review.Problems.Count == 0;

        CapacityOptions? capacity = CapacityOptions.Parse(review);
        StateSearchOptions? stateSearch = StateSearchOptions.Parse(review);
        IStudyAnalysis[] analyses = AskedFor(PlugIns.Analyses, review);
        OperatingOptions? operating = OperatingOptions.Parse(review, canApplyChanges ? changes : null);

        return new()
        {
            Run = run,
            Changes = changes,
            Network = ParseNetwork(review, changes),
            Adequacy = new(method, analyses),
            Capacity = capacity,
            StateSearch = stateSearch,
            Operating = operating,
        };
    }

    public StudyContext ContextFor(
        Study study,
        IExecutor executor,
        IProgress<StudyProgress>? progress = null,
        bool isPaired = false
    ) =>
        new()
        {
            Study = study,
            Run = Run,
            Changes = Changes,
            Network = Network,
            Executor = executor,
            Progress = progress,
            IsPaired = isPaired,
            NeedsSimulatedLosses = Adequacy.Analyses.Any(analysis => analysis.NeedsSimulatedLosses),
        };

    private static T[] AskedFor<T>(IEnumerable<Func<SettingsReview, T?>> plugIns, SettingsReview review)
        where T : class => [.. plugIns.Select(parse => parse(review)).OfType<T>()];

    /// <summary>Once its own settings are sound, the model is asked whether it can hold the system.</summary>
    private static INetworkOption ParseNetwork(SettingsReview review, SystemOptions changes)
    {
        int problemsBefore = review.Problems.Count;
        INetworkOption network = AskedFor(PlugIns.Networks, review).SingleOrDefault() ?? new DcOption();
        if (review.System is null || review.Problems.Count > problemsBefore)
            return network;

        PowerSystem system = network.Prepare(review.System.Without(changes.Portfolio.Without));
        network.Check(system, review);
        foreach (string refusal in network.Refusals(new StudyCase(system)))
            review.Reject("network", refusal);
        return network;
    }
}

using Reliability.Core.Operating;
using Reliability.Studies.Definition;
using Reliability.Studies.Settings;

namespace Reliability.Studies.OperatingRisk;

/// <summary>The settings of a study of operating risk, with their defaults applied.</summary>
internal sealed record OperatingOptions
{
    private const double DefaultCommitmentRisk = 0.001;

    /// <summary>The load before it is scaled, or null for those of the forecast or the given dispatch.</summary>
    public required double? LoadMw { get; init; }

    public required RiskRules Rules { get; init; }

    /// <summary>The rule that says how many units run. It is null if their number or their dispatch is given.</summary>
    public required Commitment? Commitment { get; init; }

    /// <summary>The limit on the unit commitment risk. It is null unless units are committed by risk.</summary>
    public required double? CommitmentRisk { get; init; }

    public required CommitFor CommitFor { get; init; }

    /// <summary>If this is set, exactly so many units are committed.</summary>
    public required int? FixedUnits { get; init; }

    public required Dispatch Dispatch { get; init; }

    public bool IsDispatchGiven => Dispatch == Dispatch.Given;

    /// <summary>If this is null, past practice gives the limit where one is needed.</summary>
    public required double? CgrrLimit { get; init; }

    /// <summary>Whether past practice is listed over the whole range of the load.</summary>
    public required bool ListsPastPractice { get; init; }

    /// <summary>Where past practice is read, or null for the mean of the load series.</summary>
    public required double? AverageLoadMw { get; init; }

    public required double RampScale { get; init; }

    /// <summary>A required response, whose response risk is wanted.</summary>
    public required double? PickUpMw { get; init; }

    /// <summary>Null unless the security function is wanted.</summary>
    public required SecurityOptions? Security { get; init; }

    /// <summary>Null unless the CGRR is to be checked by simulation.</summary>
    public required TripSimulationOptions? Simulation { get; init; }

    public required WindOptions Wind { get; init; }

    /// <summary>Null unless the study is of the kind operating-risk.</summary>
    /// <param name="review">The settings, and where their problems go.</param>
    /// <param name="changes">
    /// What the settings do to the system. Null says that they cannot be applied, so the units are not checked.
    /// </param>
    public static OperatingOptions? Parse(SettingsReview review, SystemOptions? changes)
    {
        if (review.Settings.Kind != StudyKind.OperatingRisk)
        {
            OperatingCheck.RejectAllGiven(review);
            return null;
        }

        OperatingOptions options = Of(review.Settings);
        int problemsBefore = review.Problems.Count;
        OperatingCheck.CheckRanges(review, options);
        OperatingCheck.RejectIdle(review, options);
        OperatingCheck.RejectThoseOfAdequacy(review);

        bool areSound = review.Problems.Count == problemsBefore;
        if (areSound && changes is not null && review.System is not null)
            new FleetCheck(review, new(review.System, changes, options), options).Run();
        return options;
    }

    /// <summary>The settings as a result records them, with the defaults of its rules written out.</summary>
    public StudySettings Recorded(StudySettings settings) =>
        settings with
        {
            LeadHours = Rules.LeadHours,
            ResponseMinutes = Rules.ResponseMinutes,
            Tie = Rules.TieFails ? Tie.Failure : Tie.Success,
            ReplacementRate = Rules.ReplacementRate,
            Commitment = Commitment,
            CommitmentRisk = CommitmentRisk,
            Dispatch = Dispatch,
        };

    private static OperatingOptions Of(StudySettings settings)
    {
        bool commitsByRule = settings is { Dispatch: not Dispatch.Given, Units: null };
        Commitment rule = settings.Commitment ?? Reliability.Commitment.Risk;
        bool commitsByRisk = commitsByRule && rule == Reliability.Commitment.Risk;
        Dispatch defaultDispatch = settings.CgrrLimit is null ? Dispatch.Economic : Dispatch.RiskLimited;
        double[]? windDrops = settings.WindDrops is null ? null : SettingLists.Probabilities(settings.WindDrops);
        TripSimulationOptions simulation = new(
            ReRamps: settings.ReRamping == true,
            IsTilted: settings.Method != Method.Plain
        );
        return new()
        {
            LoadMw = settings.Load,
            Rules = RulesOf(settings),
            Commitment = commitsByRule ? rule : null,
            CommitmentRisk = commitsByRisk ? settings.CommitmentRisk ?? DefaultCommitmentRisk : null,
            CommitFor = settings.CommitFor ?? CommitFor.NetLoad,
            FixedUnits = settings.Units,
            Dispatch = settings.Dispatch ?? defaultDispatch,
            CgrrLimit = settings.CgrrLimit,
            ListsPastPractice = settings.PastPractice == true,
            AverageLoadMw = settings.AverageLoad,
            RampScale = settings.RampScale ?? 1,
            PickUpMw = settings.PickUp,
            Security = settings.Security == true ? new(settings.MaxOrder) : null,
            Simulation = settings.Simulate == true ? simulation : null,
            Wind = new(settings.Wind, windDrops, settings.WindStates),
        };
    }

    private static RiskRules RulesOf(StudySettings settings) =>
        new()
        {
            LeadHours = settings.LeadHours ?? RiskRules.DefaultLeadHours,
            ResponseMinutes = settings.ResponseMinutes ?? RiskRules.DefaultResponseMinutes,
            TieFails = settings.Tie != Tie.Success,
            ReplacementRate = settings.ReplacementRate ?? ReplacementRate.Linear,
        };
}

using Reliability.Studies.Settings;

namespace Reliability.Studies.Capacity;

/// <summary>The settings of a search for MW.</summary>
/// <param name="Measure">What it looks for.</param>
/// <param name="Metric">The index that it holds, or null to let the measure and the criteria decide.</param>
/// <param name="Growth">How it adds load.</param>
/// <param name="ToleranceMw">
/// The half-width that it wants of its interval, or null for one that suits the answer.
/// </param>
internal sealed record CapacityOptions(Measure Measure, Metric? Metric, Growth Growth, double? ToleranceMw)
{
    /// <summary>Whether the target is a criterion's limit, and not the risk of another system.</summary>
    public bool MeetsCriterion => Measure is Measure.PeakLoad or Measure.FirmCapacity;

    /// <summary>Null unless the study has a measure.</summary>
    public static CapacityOptions? Parse(SettingsReview review)
    {
        StudySettings settings = review.Settings;
        review.CheckSize("toleranceMw", settings.ToleranceMw);
        if (settings.Measure is not Measure measure)
            return null;

        review.RejectIf(
            settings.Kind != StudyKind.Adequacy,
            "measure",
            "only a study of the kind adequacy can search for a capacity."
        );
        review.RejectIf(
            settings.Diagnose == true || settings.Sensitivities == true,
            settings.Diagnose == true ? "diagnose" : "sensitivities",
            "this belongs to a run without a measure, since a search has many systems."
        );

        Growth usualGrowth = measure == Measure.PeakLoad ? Growth.Peak : Growth.Uniform;
        return new(measure, settings.Metric, settings.Growth ?? usualGrowth, settings.ToleranceMw);
    }
}

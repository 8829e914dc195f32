using Reliability.Core.Analyses.Sensitivities;
using Reliability.Core.Estimation;
using Reliability.Core.Simulation;
using Reliability.Studies.Limitations;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Analyses.Sensitivities;

/// <summary>The derivatives of the indices, from the same years as the indices themselves.</summary>
internal sealed class SensitivityAnalysis : IStudyAnalysis
{
    public IAnalysis Observed => DerivativeObserver.Analysis;

    public bool NeedsSimulatedLosses => true;

    public IReadOnlyList<Limitation> Limitations => [new(Traits.Memory, (_, reason) => Refusal(reason))];

    public static IStudyAnalysis? Parse(SettingsReview review) =>
        review.Settings.Sensitivities == true ? new SensitivityAnalysis() : null;

    public StudyResult AddToSampled(StudyResult result, SampledIndices indices)
    {
        Derivatives derivatives = new(indices);
        return result with
        {
            Sensitivities = derivatives.ByComponents(),
            LoadSensitivities = derivatives.ByLoads(),
            CapSensitivities = derivatives.ByCaps(),
        };
    }

    private static string Refusal(string reason) =>
        $"Sensitivities cannot be had from one run of this system: {reason}. "
        + "Leave those out with the setting without, or use a sweep.";
}

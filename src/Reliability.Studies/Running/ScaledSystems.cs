using Reliability.Core.Model;

namespace Reliability.Studies.Running;

/// <summary>For callers that need a study's system and no run.</summary>
internal static class ScaledSystems
{
    /// <summary>The system as the study's settings, which are sound, change it.</summary>
    public static PowerSystem Scaled(this Study study)
    {
        StudyOptions options = StudyOptions.OfChecked(study.Settings);
        return options.Changes.ApplyTo(options.Network.Prepare(study.System));
    }
}

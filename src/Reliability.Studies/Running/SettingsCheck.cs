using Reliability.Core.Model;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Running;

/// <summary>Finds settings that are out of range, or that do not suit each other or the system.</summary>
internal static class SettingsCheck
{
    /// <summary>Each problem, with its setting's key in a study file.</summary>
    public static IEnumerable<(string Setting, string Cause)> Problems(StudySettings settings, PowerSystem? system)
    {
        SettingsReview review = new(settings, system);
        StudyOptions.Parse(review);
        return review.Problems;
    }
}

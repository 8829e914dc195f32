using Reliability.Core.Model;
using static System.FormattableString;

namespace Reliability.Studies.Settings;

/// <summary>
/// The settings of a study on their way into typed options, and the problems that have been found with them. Each
/// problem has the key that its setting has in a study file.
/// </summary>
/// <param name="settings">What the user gave.</param>
/// <param name="system">The system that they are for, or null if it could not be read.</param>
internal sealed class SettingsReview(StudySettings settings, PowerSystem? system)
{
    /// <summary>No size in MW or hours may be larger. Messages write it as 1e9.</summary>
    public const double LargestSize = 1e9;

    private readonly List<(string Setting, string Cause)> problems = [];

    public StudySettings Settings => settings;

    public PowerSystem? System => system;

    public IReadOnlyList<(string Setting, string Cause)> Problems => problems;

    public void Reject(string key, string cause) => problems.Add((key, cause));

    public void RejectIf(bool isWrong, string key, string cause)
    {
        if (isWrong)
            Reject(key, cause);
    }

    /// <summary>A setting that could have no effect is a mistake, and would otherwise go unnoticed.</summary>
    public void RejectIfIdle(bool isIdle, string key, string needs) =>
        RejectIf(isIdle, key, $"this has no effect without {needs}.");

    /// <summary>Only a program can give a choice that is none of an enum's.</summary>
    public void CheckChoice<T>(string key, T? choice, string what)
        where T : struct, Enum =>
        RejectIf(choice is T given && !Enum.IsDefined(given), key, $"{choice} is not {what}.");

    public void CheckCount(string key, int? count, int most) =>
        RejectIf(count < 1 || count > most, key, Invariant($"{count} is not between 1 and {most}."));

    public void CheckSize(string key, double? size) =>
        RejectIf(
            size is not (null or > 0 and <= LargestSize),
            key,
            Invariant($"{size} is not above 0 and at most 1e9.")
        );

    public void CheckSizeOrZero(string key, double? size) =>
        RejectIf(size is not (null or >= 0 and <= LargestSize), key, Invariant($"{size} is not between 0 and 1e9."));
}

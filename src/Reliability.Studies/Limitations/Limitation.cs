namespace Reliability.Studies.Limitations;

/// <summary>One thing that a network model, a method or an analysis cannot hold.</summary>
/// <param name="Trait">What that is.</param>
/// <param name="Refusal">What to tell the user, given the case and the trait's reason.</param>
internal sealed record Limitation(Trait Trait, Func<StudyCase, string, string> Refusal);

/// <summary>Anything that states what it cannot hold.</summary>
internal interface ILimited
{
    IReadOnlyList<Limitation> Limitations => [];
}

/// <summary>The one place where a limitation meets a case.</summary>
internal static class LimitationChecks
{
    /// <summary>A message for each limitation that the case runs into, in the order in which they are stated.</summary>
    public static IEnumerable<string> Refusals(this ILimited part, StudyCase studyCase)
    {
        foreach (Limitation limitation in part.Limitations)
        {
            if (limitation.Trait(studyCase) is string reason)
                yield return limitation.Refusal(studyCase, reason);
        }
    }

    public static bool CanHold(this ILimited part, StudyCase studyCase) => !part.Refusals(studyCase).Any();

    /// <exception cref="InvalidStudyException">It gives the first limitation that the case runs into.</exception>
    public static void MustHold(this ILimited part, StudyCase studyCase)
    {
        if (part.Refusals(studyCase).FirstOrDefault() is string refusal)
            throw new InvalidStudyException([new(refusal)]);
    }
}

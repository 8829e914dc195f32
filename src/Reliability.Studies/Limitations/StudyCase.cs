using Reliability.Core.Model;

namespace Reliability.Studies.Limitations;

/// <summary>What a network model, a method or an analysis is asked to hold.</summary>
/// <param name="system">The system, as the settings leave it.</param>
/// <param name="loadUncertainty">The standard deviation of the factor on its loads.</param>
internal sealed class StudyCase(PowerSystem system, double loadUncertainty = 0)
{
    public PowerSystem System => system;

    /// <summary>It is built when it is first needed, which for a large system takes a while.</summary>
    public Grid Grid => field ??= new(system, loadUncertainty);

    /// <summary>Whether some analysis has to look into each state that sheds load.</summary>
    public bool NeedsSimulatedLosses { get; init; }
}

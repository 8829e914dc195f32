using Reliability.Studies.Limitations;
using Reliability.Studies.Runs;
using Reliability.Studies.Settings;

namespace Reliability.Studies.Methods;

/// <summary>A way to find the indices. Any that is not a <see cref="SamplingMethod"/> convolves.</summary>
internal abstract class EstimationMethod : ILimited
{
    public abstract Method Name { get; }

    /// <summary>Why the method auto chose this one before any simulation, if it did.</summary>
    public string? Reason { get; init; }

    public IReadOnlyList<Limitation> Limitations =>
        [.. CannotHold.Select(trait => new Limitation(trait, (_, reason) => Refusal(reason)))];

    /// <summary>Whether it may follow each failure and repair through time.</summary>
    public virtual bool DrawsHistories => false;

    protected virtual Trait[] CannotHold => [];

    /// <summary>
    /// The method that will do the work on a study, which is this one unless it hands the study on to one that can hold
    /// it.
    /// </summary>
    public virtual EstimationMethod SettleFor(StudyContext context) => this;

    private string Refusal(string reason) =>
        $"The method {EnumNames.Of(Name)} cannot hold this system: {reason}. Use the method auto.";
}

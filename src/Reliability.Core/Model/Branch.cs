using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>A line or transformer between two different buses; <paramref name="ReactancePu"/> is not 0.</summary>
internal sealed record Branch(string Id, string From, string To, double ReactancePu)
{
    // A spur is the only way to its bus, so no flow depends on its reactance.
    private const double SpurReactancePu = 0.1;

    /// <summary>Positive; infinite for a branch with no limit.</summary>
    public double RatingMw { get; init; } = double.PositiveInfinity;

    /// <summary>The emergency rating for hours, like <see cref="RatingMw"/>; null if none is given.</summary>
    public double? LongTermMw { get; init; }

    /// <summary>The emergency rating for minutes, like <see cref="RatingMw"/>; null if none is given.</summary>
    public double? ShortTermMw { get; init; }

    /// <summary>Positive; 1 for a line.</summary>
    public double Tap { get; init; } = 1;

    public double ShiftDegrees { get; init; }

    public BranchAc Ac { get; init; }

    /// <summary>Null for a branch that never fails.</summary>
    public OutageModel? Outage { get; init; }

    /// <summary>When it is out as planned, in every year. The ranges may overlap.</summary>
    public ImmutableArray<HourRange> Maintenance { get; init; } = [];

    /// <summary>
    /// An ideal line to a bus that the engine adds beside a real one. It has no limit, never fails and changes no other
    /// flow.
    /// </summary>
    public static Branch Spur(string hostBus, string addedBus) =>
        new(SyntheticName.Added(addedBus), hostBus, addedBus, SpurReactancePu);
}

using System.Collections.Immutable;

namespace Reliability.Core.Model;

/// <summary>A generating unit, free to run anywhere between 0 and <paramref name="CapacityMw"/> (at least 0).</summary>
internal sealed record Generator(string Id, string Bus, double CapacityMw)
{
    /// <summary>Null for a unit that never fails.</summary>
    public OutageModel? Outage { get; init; }

    /// <summary>The series (at least 0) that multiplies the capacity hour by hour; null for a firm unit.</summary>
    public string? Series { get; init; }

    /// <summary>What each such unit can inject while it is in service; null if the input does not say.</summary>
    public MvarRange? Reactive { get; init; }

    /// <summary>
    /// How many such units there are, at least 1; several make a farm. Each has the whole capacity, and fails on its
    /// own.
    /// </summary>
    public int Count { get; init; } = 1;

    /// <summary>
    /// There are at most <see cref="Derate.MostPerUnit"/>. Their probabilities and the unit's unavailability add up to
    /// less than 1.
    /// </summary>
    public ImmutableArray<Derate> Derates { get; init; } = [];

    /// <summary>Null if the input has none.</summary>
    public OperatingData? Operating { get; init; }

    /// <summary>The plant whose emission caps it shares; null if it is a plant of its own, under its own id.</summary>
    public string? Plant { get; init; }

    public ImmutableArray<EmissionPoint> Emissions { get; init; } = [];

    /// <summary>When it is out as planned, in every year. The ranges may overlap.</summary>
    public ImmutableArray<HourRange> Maintenance { get; init; } = [];

    /// <summary>Each of the <see cref="Count"/> units, under an id of its own.</summary>
    /// <remarks>
    /// The first keeps the farm's id, so that adding units to a farm leaves the histories of the others alone.
    /// </remarks>
    public IEnumerable<Generator> Members()
    {
        for (int number = 1; number <= Count; number++)
            yield return number == 1 ? this : this with { Id = SyntheticName.PartOf(Id, number) };
    }
}

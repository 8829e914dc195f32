namespace Reliability.Core.Model;

/// <summary>What only an AC model needs of a bus. Null stands for what the input does not give.</summary>
internal readonly record struct BusAc
{
    /// <summary>The reactive load follows the bus's series, and is shed in proportion to the MW.</summary>
    public double? PeakLoadMvar { get; init; }

    /// <summary>The part of the bus's peak load that is a conductance, at 1 pu.</summary>
    public double ShuntMw { get; init; }

    /// <summary>What a fixed capacitor injects at 1 pu; negative for a reactor.</summary>
    public double ShuntMvar { get; init; }

    public double? MinVoltagePu { get; init; }

    public double? MaxVoltagePu { get; init; }

    /// <summary>What a condenser or a compensator that never fails can inject.</summary>
    public MvarRange Support { get; init; }
}

namespace Reliability.Core.Model;

/// <summary>The reactive power that something can inject; what it absorbs is negative.</summary>
internal readonly record struct MvarRange(double Least, double Most)
{
    public static MvarRange operator +(MvarRange a, MvarRange b) => new(a.Least + b.Least, a.Most + b.Most);

    public static MvarRange operator *(MvarRange range, double factor) =>
        new(range.Least * factor, range.Most * factor);
}

/// <summary>What only an AC model needs of a bus. Null stands for what the input does not give.</summary>
internal readonly record struct BusAc
{
    /// <summary>It follows the bus's series, and is shed in proportion to the MW.</summary>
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

/// <summary>What only an AC model needs of a branch. Null stands for what the input does not give.</summary>
internal readonly record struct BranchAc(double? ResistancePu, double? ChargingPu)
{
    /// <summary>The susceptance of a shunt at the first bus that is switched with the branch; negative for a reactor.</summary>
    public double FromShuntPu { get; init; }

    public double ToShuntPu { get; init; }
}

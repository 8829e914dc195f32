namespace Reliability.Core.Model;

/// <summary>What only an AC model needs of a branch. Null stands for what the input does not give.</summary>
internal readonly record struct BranchAc(double? ResistancePu, double? ChargingPu)
{
    /// <summary>
    /// The susceptance of a shunt at the first bus that is switched with the branch; negative for a reactor.
    /// </summary>
    public double FromShuntPu { get; init; }

    /// <summary>As <see cref="FromShuntPu"/>, at the second bus.</summary>
    public double ToShuntPu { get; init; }
}

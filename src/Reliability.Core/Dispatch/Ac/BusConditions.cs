using System.Numerics;

namespace Reliability.Core.Dispatch.Ac;

/// <summary>What a bus demands in one <see cref="AcCase"/>, and what its sources can give, in per unit.</summary>
/// <remarks>It must hold nothing but doubles, since a case rounds and hashes it as a row of them.</remarks>
/// <param name="Demand">Its active and reactive load. A demand of negative active power is an injection.</param>
/// <param name="Supply">The most active power that its units can give.</param>
/// <param name="LeastReactive">The least reactive power that its sources can give together.</param>
/// <param name="MostReactive">The most that they can give together.</param>
internal record struct BusConditions(Complex Demand, double Supply, double LeastReactive, double MostReactive)
{
    public readonly bool HasLoad => Demand.Real > 0;

    public readonly bool HasSupply => Supply > 0 || Demand.Real < 0;

    public readonly bool HasReactiveSource => LeastReactive != 0 || MostReactive != 0;

    public readonly bool HasReactiveRange => MostReactive > LeastReactive;

    /// <summary>
    /// What the bus must be given while each <see cref="Injection"/> is 0: its demand, less any reactive output that
    /// cannot vary.
    /// </summary>
    public readonly Complex FixedDemand => HasReactiveRange ? Demand : Demand - new Complex(0, MostReactive);
}

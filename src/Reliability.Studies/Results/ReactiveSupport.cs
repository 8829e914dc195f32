namespace Reliability;

/// <summary>
/// What a new, controlled source of reactive power at one bus would do to the expected power not supplied (EPNS).
/// </summary>
/// <param name="Bus">The id of the bus at which the source would stand.</param>
/// <param name="Absorbs">
/// True if the source should absorb reactive power, as a reactor does, and false if it should give it, as a capacitor
/// does.
/// </param>
/// <param name="EpnsMwPerMvar">
/// The MW by which the system's EPNS changes for each Mvar of the new source. It is never above 0, and the more
/// negative it is, the more load the source saves.
/// </param>
public sealed record ReactiveSupport(string Bus, bool Absorbs, Estimate EpnsMwPerMvar);

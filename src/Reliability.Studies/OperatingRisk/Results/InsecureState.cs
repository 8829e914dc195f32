namespace Reliability;

/// <summary>A set of outages after which enough capacity is left, but the network cannot serve all the load.</summary>
/// <param name="Out">
/// The ids of the equipment that is out. It is empty if the network cannot serve the load even with nothing out.
/// </param>
/// <param name="Probability">
/// The chance that just this equipment is out after the lead time, and that the network then sheds load.
/// </param>
public sealed record InsecureState(IReadOnlyList<string> Out, double Probability);

namespace Reliability.Core.Model;

/// <summary>A state in which a unit runs but lacks some of its capacity.</summary>
/// <param name="LostMw">Above 0, and below the unit's capacity.</param>
/// <param name="Probability">The share of the time spent in this state, above 0.</param>
/// <param name="RepairHours">The mean time to mend its cause, above 0.</param>
internal sealed record Derate(double LostMw, double Probability, double RepairHours)
{
    public const int MostPerUnit = 8;
}

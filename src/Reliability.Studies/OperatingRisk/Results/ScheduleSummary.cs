namespace Reliability;

/// <summary>The main figures of one schedule, under the name of the step or the policy that made it.</summary>
/// <param name="Name">
/// What made the schedule. A step of a risk-limited dispatch is "economic" or "re-dispatch", and a policy for wind is
/// "gross-load", "net-load" or "risk-limited".
/// </param>
/// <param name="CommittedUnits">How many units the schedule commits.</param>
/// <param name="RegulatingMarginMw">The MW that the schedule's units can add together within the response time.</param>
/// <param name="Cgrr">
/// The schedule's committed generators' response risk (CGRR): the chance that lost output cannot be replaced within the
/// response time.
/// </param>
/// <param name="CostPerHour">
/// What the schedule's units cost to run for an hour, in the currency of their cost data.
/// </param>
public sealed record ScheduleSummary(
    string Name,
    int CommittedUnits,
    double RegulatingMarginMw,
    double Cgrr,
    double CostPerHour
);

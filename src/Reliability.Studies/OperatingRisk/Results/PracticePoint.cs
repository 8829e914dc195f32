namespace Reliability;

/// <summary>
/// One point of past practice: some units, dispatched economically at the most load that the N-1 rule allows them.
/// </summary>
/// <param name="CommittedUnits">How many units of the priority order are committed at this point.</param>
/// <param name="LoadMw">The most load, in MW, that these units can carry without the largest of them.</param>
/// <param name="RegulatingMarginMw">
/// The MW that these units can add together within the response time, at that load.
/// </param>
/// <param name="Cgrr">
/// The committed generators' response risk (CGRR) at this point: the chance that lost output cannot be replaced within
/// the response time.
/// </param>
public sealed record PracticePoint(int CommittedUnits, double LoadMw, double RegulatingMarginMw, double Cgrr);

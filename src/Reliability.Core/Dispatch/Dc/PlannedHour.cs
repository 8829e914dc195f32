using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>
/// How much of an hour's variable supply a <see cref="TrialDispatch"/> uses, and the flows of that supply and of the
/// loads together.
/// </summary>
/// <remarks>
/// The variable supply is the wind, the sun and any negative demand. Every figure is for a load factor of 1.
/// </remarks>
/// <param name="Hour">The hour of the year.</param>
/// <param name="UsedShare">The share of the variable supply that is used.</param>
/// <param name="NetLoadMw">What is left for the firm units.</param>
/// <param name="FlowsMw">The flows.</param>
internal readonly record struct PlannedHour(int Hour, double UsedShare, double NetLoadMw, Lanes FlowsMw);

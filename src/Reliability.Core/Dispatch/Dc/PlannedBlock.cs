using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The <see cref="PlannedHour"/>s of a block, in brief.</summary>
/// <param name="UsedShares">Those of each hour.</param>
/// <param name="NetLoadsMw">Those of each hour.</param>
/// <param name="PeakFlowsMw">The most that each line carries, either way, with every unit in service.</param>
internal sealed record PlannedBlock(double[] UsedShares, double[] NetLoadsMw, Lanes PeakFlowsMw)
{
    public const int Hours = 8;
}

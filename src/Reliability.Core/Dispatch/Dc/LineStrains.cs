using Reliability.Core.Model;
using Reliability.Core.Numerics;

namespace Reliability.Core.Dispatch.Dc;

/// <summary>The lines that a <see cref="SpanScreen"/> follows, one to a lane, and their strains.</summary>
/// <remarks>
/// A line's strain is its flow, as a share of its rating, if the units in service give all of their shares. Only the
/// lines that can be strained most are followed. One constant lane after them stands for the worst that any outages
/// can do to the rest. It is at least 1, so it tests the supply too.
/// </remarks>
internal sealed class LineStrains
{
    private readonly TrialPlan plan;
    private readonly Grid grid;
    private readonly int[] lineOfLane;

    public LineStrains(TrialPlan plan)
    {
        this.plan = plan;
        grid = plan.Grid;
        double[] worstStrains = FindWorstStrains();
        int[] worstFirst = [.. Enumerable.Range(0, grid.Lines.Length).OrderByDescending(line => worstStrains[line])];

        // Every line that can be overloaded gets a lane, and the next worst fill up the last pack.
        double peakMw = grid.YearKinds.Max(yearKind => yearKind.PeakLoadMw(0, yearKind.Hours - 1));
        double peakLoading = Math.Min(1, peakMw / plan.SupplyMw);
        int linesAtRisk = worstStrains.Count(strain => strain * peakLoading > 1);
        WithAllUnits = new(linesAtRisk + 1);
        lineOfLane = [.. worstFirst.Take(WithAllUnits.Length - 1)];

        for (int lane = 0; lane < LineCount; lane++)
            WithAllUnits[lane] = StrainWithAllUnits(lineOfLane[lane]);
        double worstOfTheRest = LineCount < worstFirst.Length ? worstStrains[worstFirst[LineCount]] : 0;
        WithAllUnits[LineCount] = Math.Max(1, worstOfTheRest);
    }

    /// <summary>How many lines are followed.</summary>
    public int LineCount => lineOfLane.Length;

    /// <summary>The strain of each lane with every unit in service.</summary>
    public Lanes WithAllUnits { get; }

    /// <summary>What each MW sent from a bus to the loads adds to the strain of a lane's line.</summary>
    public double PerMw(int bus, int lane) => StrainPerMw(bus, lineOfLane[lane]);

    private double StrainPerMw(int bus, int line) =>
        (plan.Factors.Column(bus)[line] + plan.LoadFlows[line]) / grid.Lines[line].RatingMw;

    private double StrainWithAllUnits(int line) =>
        (plan.SupplyFlowsMw[line] + plan.SupplyMw * plan.LoadFlows[line]) / grid.Lines[line].RatingMw;

    /// <summary>For each line, the most that any units in service can strain it either way.</summary>
    private double[] FindWorstStrains()
    {
        Lanes firmMw = new SystemState(grid).FirmMwAtSupply;
        double[] worstStrains = new double[grid.Lines.Length];
        for (int line = 0; line < worstStrains.Length; line++)
        {
            double forward = 0;
            double backward = 0;
            for (int place = 0; place < grid.SupplyBuses.Length; place++)
            {
                double strain = plan.Shares[place] * firmMw[place] * StrainPerMw(grid.SupplyBuses[place], line);
                forward += Math.Max(0, strain);
                backward += Math.Max(0, -strain);
            }
            worstStrains[line] = Math.Max(forward, backward);
        }
        return worstStrains;
    }
}

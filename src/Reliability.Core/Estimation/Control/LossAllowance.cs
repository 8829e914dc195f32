using Reliability.Core.Dispatch;
using Reliability.Core.Dispatch.Ac;
using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Estimation.Control;

/// <summary>The load to add to a copper plate, so that it sheds about what an AC network does and makes a closer control variate.</summary>
/// <remarks>Any figure leaves the estimates unbiased. This one is the median excess in a few states that are short of capacity at the peak.</remarks>
internal static class LossAllowance
{
    private const int States = 15,
        MostDraws = 300;

    public static double Mw(AcNetwork network)
    {
        (Grid grid, YearKind yearKind, int hour) = (network.Grid, network.PeakYearKind, network.PeakHour);
        double[] unavailabilities = AnalyticalTilt.Given(grid, [(yearKind.NetLoadMw(hour), 1)]);
        (AcEvaluator evaluator, RandomStream random) = (new(network), new(RandomStream.Hash(nameof(LossAllowance))));
        (List<int> down, List<double> excessesMw) = ([], []);
        for (int draw = 0; draw < MostDraws && excessesMw.Count < States; draw++)
        {
            StateDraw.Fill(down, grid, unavailabilities, hour, ref random);
            evaluator.Start(yearKind, down);
            if (evaluator.State.ShortfallMw(hour) is > StateEvaluator.LossThresholdMw and double shortfallMw)
                excessesMw.Add(evaluator.Shed(hour) - shortfallMw);
        }

        // Rounded, so that the last bits of a solution cannot reach the control.
        return Math.Round(excessesMw.Order().ElementAtOrDefault(excessesMw.Count / 2), 2);
    }
}

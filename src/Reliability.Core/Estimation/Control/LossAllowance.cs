using Reliability.Core.Dispatch;
using Reliability.Core.Estimation.Training;
using Reliability.Core.Model;
using Reliability.Core.Numerics;
using Reliability.Core.Sampling;

namespace Reliability.Core.Estimation.Control;

/// <summary>
/// The load to add to a copper plate, so that it sheds about what a network with losses does and makes a closer control
/// variate.
/// </summary>
/// <remarks>
/// Any figure leaves the estimates unbiased. This one is the median excess in a few states that are short of capacity
/// at the peak.
/// </remarks>
internal static class LossAllowance
{
    private const int WantedStates = 15;
    private const int MostDraws = 300;

    // Rounded, so that the last bits of a solution cannot reach the control.
    private const int Decimals = 2;

    public static double Mw(INetworkModel network)
    {
        Grid grid = network.Grid;
        (YearKind yearKind, int hour) = grid.Peak();
        double[] unavailabilities = AnalyticalTilt.Given(grid, [(yearKind.NetLoadMw(hour), 1)]);
        StateEvaluator evaluator = network.NewEvaluator();
        RandomStream random = new(RandomStream.Hash("LossAllowance"));

        List<int> down = [];
        List<double> excessesMw = [];
        for (int draw = 0; draw < MostDraws && excessesMw.Count < WantedStates; draw++)
        {
            StateDraw.Fill(down, grid, unavailabilities, hour, ref random);
            evaluator.Start(yearKind, down);
            double shortfallMw = evaluator.State.ShortfallMw(hour);
            if (shortfallMw > StateEvaluator.LossThresholdMw)
                excessesMw.Add(evaluator.Shed(hour) - shortfallMw);
        }

        double medianMw = excessesMw.Order().ElementAtOrDefault(excessesMw.Count / 2);
        return Math.Round(medianMw, Decimals);
    }
}

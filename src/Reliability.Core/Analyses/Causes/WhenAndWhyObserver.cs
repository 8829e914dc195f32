using Reliability.Core.Dispatch;
using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Causes;

/// <summary>
/// Splits the loss by month and hour of the day, and by cause. Every run has it, so it adds to plain arrays until the
/// year closes.
/// </summary>
internal sealed class WhenAndWhyObserver(BlockWorkspace block) : BreakdownObserver<WhenAndWhyPart>(block)
{
    // A smaller excess over the copper plate's shed is rounding.
    private const double NoiseMw = 1e-5;

    private readonly SystemState state = block.Evaluator.State;
    private readonly Loss[] byCell = new Loss[Calendar.MonthAndHourCells];
    private readonly Loss[] byMonth = new Loss[Calendar.MonthsPerYear];
    private readonly Loss[] byHourOfDay = new Loss[Calendar.HoursPerDay];
    private readonly Loss[] byCause = new Loss[Enum.GetValues<Cause>().Length];
    private readonly List<int> cellsWithLoss = [];

    public static IAnalysis Analysis { get; } =
        new BreakdownAnalysis<WhenAndWhyPart>(block => new WhenAndWhyObserver(block));

    public override void Observe(in LossSlice slice)
    {
        if (!slice.TakesTime)
            return;
        int cell = state.YearKind.Weather.MonthAndHour[slice.Hour];
        if (byCell[cell].Hours == 0)
            cellsWithLoss.Add(cell);
        byCell[cell] += slice.Loss;
        byCause[(int)CauseOf(slice)] += slice.Loss;
    }

    public override void CloseYear(int stratum, Loss systemLoss)
    {
        if (cellsWithLoss.Count == 0)
            return;
        foreach (int cell in cellsWithLoss)
        {
            (int month, int hourOfDay) = Math.DivRem(cell, Calendar.HoursPerDay);
            Add(WhenAndWhyPart.MonthAndHour, cell, byCell[cell]);
            byMonth[month] += byCell[cell];
            byHourOfDay[hourOfDay] += byCell[cell];
            byCell[cell] = default;
        }
        cellsWithLoss.Clear();

        Flush(WhenAndWhyPart.Month, byMonth);
        Flush(WhenAndWhyPart.HourOfDay, byHourOfDay);
        Flush(WhenAndWhyPart.Cause, byCause);
        base.CloseYear(stratum, systemLoss);
    }

    private Cause CauseOf(in LossSlice slice)
    {
        double copperPlateShedMw = state.ShortfallMw(slice.Hour) - slice.HelpMw;
        if (copperPlateShedMw <= StateEvaluator.LossThresholdMw)
            return Cause.Transmission;
        return slice.ShedMw > copperPlateShedMw + NoiseMw ? Cause.Both : Cause.Generation;
    }

    private void Flush(WhenAndWhyPart kind, Loss[] losses)
    {
        for (int index = 0; index < losses.Length; index++)
        {
            if (losses[index].Hours > 0)
                Add(kind, index, losses[index]);
            losses[index] = default;
        }
    }
}

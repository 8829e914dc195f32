using Reliability.Core.Dispatch;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Causes;

/// <summary>Splits the loss by month and hour of the day, and by cause. Every run has it, so it adds to plain arrays until the year closes.</summary>
internal sealed class WhenAndWhy(SystemState state, YearParts parts) : ILossObserver
{
    private const double NoiseMw = 1e-5;

    private readonly Loss[] cells = new Loss[12 * 24],
        months = new Loss[12],
        hours = new Loss[24],
        causes = new Loss[3];
    private readonly List<int> touched = [];

    public void Observe(in LossSlice slice)
    {
        if (slice.Loss.Hours == 0)
            return;
        int cell = state.YearKind.Weather.MonthAndHour[slice.Hour];
        if (cells[cell].Hours == 0)
            touched.Add(cell);
        cells[cell] += slice.Loss;

        double shortfallMw = state.ShortfallMw(slice.Hour) - slice.HelpMw;
        causes[
            (int)(
                shortfallMw <= StateEvaluator.LossThresholdMw ? Cause.Transmission
                : slice.ShedMw > shortfallMw + NoiseMw ? Cause.Both
                : Cause.Generation
            )
        ] += slice.Loss;
    }

    public void CloseYear(YearsTally tally)
    {
        if (touched.Count == 0)
            return;
        foreach (int cell in touched)
        {
            parts.Add(PartKind.MonthAndHour, cell, cells[cell]);
            (months[cell / 24], hours[cell % 24], cells[cell]) = (
                months[cell / 24] + cells[cell],
                hours[cell % 24] + cells[cell],
                default
            );
        }
        touched.Clear();
        Flush(PartKind.Month, months);
        Flush(PartKind.HourOfDay, hours);
        Flush(PartKind.Cause, causes);
    }

    private void Flush(PartKind kind, Loss[] losses)
    {
        for (int i = 0; i < losses.Length; i++)
        {
            if (losses[i].Hours > 0)
                parts.Add(kind, i, losses[i]);
            losses[i] = default;
        }
    }
}

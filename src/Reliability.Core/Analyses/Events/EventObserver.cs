using Reliability.Core.Model;
using Reliability.Core.Simulation;

namespace Reliability.Core.Analyses.Events;

/// <summary>Joins the slices of a year's losses into events.</summary>
internal sealed class EventObserver(EventLog log) : ILossObserver
{
    private readonly List<LossEvent> events = [];
    private int? lastDayWithLoss;

    public void Observe(in LossSlice slice)
    {
        if (!slice.TakesTime)
            return;
        bool beginsEvent = slice.Loss.Events > 0;
        if (beginsEvent || events.Count == 0)
            events.Add(new() { IsWhole = beginsEvent });

        int day = slice.Hour / Calendar.HoursPerDay;
        LossEvent soFar = events[^1];
        events[^1] = soFar with
        {
            Hours = soFar.Hours + slice.Loss.Hours,
            EnergyMwh = soFar.EnergyMwh + slice.Loss.EnergyMwh,
            DepthMw = Math.Max(soFar.DepthMw, slice.ShedMw),
            NewDays = soFar.NewDays + (day == lastDayWithLoss ? 0 : 1),
        };
        lastDayWithLoss = day;
    }

    public void CloseYear(int stratum, Loss systemLoss)
    {
        log.AddYear(events);
        events.Clear();
        lastDayWithLoss = null;
    }
}

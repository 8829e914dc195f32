using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Resources;

/// <summary>
/// What a <see cref="TimeLimited"/> resource has left of its day and its year. Times are hours from the start of the
/// year.
/// </summary>
internal sealed class DailyLimit(TimeLimited resource)
{
    private const double NegligibleHours = 1e-9;
    private const int NoDay = -1;

    // The day on which it was last used, and its use on that day.
    private int day;
    private int callsThatDay;
    private double usedHours;
    private double startOfCall;
    private double endOfUse;

    private int callsThisYear;

    public TimeLimited Resource => resource;

    public void Reset()
    {
        day = NoDay;
        callsThisYear = 0;
    }

    /// <summary>Whether using it now needs no new call. At midnight every call ends.</summary>
    public bool IsOnCall(double now) =>
        WasUsedToday(now) && (resource.IsContinuous || now - endOfUse < NegligibleHours);

    /// <summary>For how long it can be used from now on, midnight aside; 0 if it cannot be.</summary>
    public double HoursLeft(double now)
    {
        if (!IsOnCall(now) && IsOutOfCalls(now))
            return 0;
        double hoursLeft = resource.HoursPerDay - HoursSpentToday(now);
        return hoursLeft > NegligibleHours ? hoursLeft : 0;
    }

    /// <summary>Uses it for a time that lies within one day.</summary>
    public void Use(double now, double until)
    {
        if (!IsOnCall(now))
            Call(now);
        usedHours = usedHours + until - now;
        endOfUse = until;
    }

    private static int DayOf(double time) => (int)(time / Calendar.HoursPerDay);

    private bool WasUsedToday(double now) => day == DayOf(now);

    private bool IsOutOfCalls(double now)
    {
        int callsToday = WasUsedToday(now) ? callsThatDay : 0;
        return callsToday >= resource.CallsPerDay || callsThisYear >= resource.CallsPerYear;
    }

    /// <summary>A continuous resource's time runs from its call, whether or not it is in use.</summary>
    private double HoursSpentToday(double now)
    {
        if (!WasUsedToday(now))
            return 0;
        return resource.IsContinuous ? now - startOfCall : usedHours;
    }

    private void Call(double now)
    {
        if (!WasUsedToday(now))
        {
            day = DayOf(now);
            callsThatDay = 0;
            usedHours = 0;
        }
        startOfCall = now;
        callsThatDay++;
        callsThisYear++;
    }
}

using Reliability.Core.Model;

namespace Reliability.Core.Dispatch.Resources;

/// <summary>What a <see cref="TimeLimited"/> resource has left of its day and its year. Times are hours from the start of the year.</summary>
internal sealed class DailyLimit(TimeLimited resource)
{
    private const double NoTime = 1e-9;

    private int day,
        callsToday,
        callsThisYear;
    private double usedHours,
        callStart,
        lastUse;

    public TimeLimited Resource => resource;

    public void Reset() => (day, callsThisYear) = (-1, 0);

    /// <summary>Whether using it now needs no new call. At midnight every call ends.</summary>
    public bool IsOnCall(double now) => day == Day(now) && (resource.IsContinuous || now - lastUse < NoTime);

    /// <summary>For how long it can be used from now on, midnight aside; 0 if it cannot be.</summary>
    public double HoursLeft(double now)
    {
        bool isToday = day == Day(now);
        if (
            !IsOnCall(now)
            && ((isToday ? callsToday : 0) >= resource.CallsPerDay || callsThisYear >= resource.CallsPerYear)
        )
            return 0;
        double left =
            resource.HoursPerDay
            - (
                !isToday ? 0
                : resource.IsContinuous ? now - callStart
                : usedHours
            );
        return left > NoTime ? left : 0;
    }

    /// <summary>Uses it for a time that lies within one day.</summary>
    public void Use(double now, double until)
    {
        if (!IsOnCall(now))
        {
            if (day != Day(now))
                (day, callsToday, usedHours) = (Day(now), 0, 0);
            (callStart, callsToday, callsThisYear) = (now, callsToday + 1, callsThisYear + 1);
        }
        (usedHours, lastUse) = (usedHours + until - now, until);
    }

    private static int Day(double time) => (int)(time / 24);
}
